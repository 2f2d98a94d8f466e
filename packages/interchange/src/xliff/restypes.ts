// The resource types that mark gettext's constructs in XLIFF, as Translate Toolkit and other tools use them.

export const HEADER_UNIT = 'x-gettext-domain-header';
export const PLURAL_GROUP = 'x-gettext-plurals';
