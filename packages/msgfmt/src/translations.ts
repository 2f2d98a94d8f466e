import { indexMessages, isHeader, keyOf, type Catalog, type Source } from '@msgkit/catalog-core';
import type { CompileOptions } from '@msgkit/mo';
import { unicodeMessages } from './unicode-messages.js';

/** The translations into one language, for adding to a template. */
export interface Translations {
  readonly locale: string;
  readonly find: (source: Source) => string | undefined;
}

export function translationsOf(locale: string, catalog: Catalog, options: CompileOptions = {}): Translations {
  // GNU gives the header as the translation of an empty value.
  const index = indexMessages(unicodeMessages(catalog, options).filter((message) => !isHeader(message)));
  return { locale, find: (source) => index.get(keyOf(source))?.msgstr[0] };
}
