// The types of the <prop> elements that we write besides a message's details.

/** In <header>: the text of the catalog's header. */
export const HEADER_TEXT = 'x-gettext-header';
/** Each form of a plural message is a unit of its own, with its index. */
export const PLURAL_FORM = 'x-gettext-plural-form';
/** In the later forms, whose source is the plural: the msgid. */
export const SINGULAR = 'x-gettext-source';
