import { inEnglish, type Catalog } from '@msgkit/catalog-core';
import { withLanguage } from './language.js';

/** What else `fillEnglish` changes. */
export interface EnglishOptions {
  /** Sets the header's Language field. */
  readonly language?: string | undefined;
}

/** What `fillEnglish` made. */
export interface EnglishResult {
  readonly catalog: Catalog;
  /** `filled` counts the messages that got their msgid as a translation. */
  readonly stats: { readonly filled: number };
}

/** Gives each untranslated message its own msgid and msgid_plural as the translation, as GNU's `msgen` does. */
export function fillEnglish(catalog: Catalog, { language }: EnglishOptions = {}): EnglishResult {
  const messages = catalog.messages.map(inEnglish);
  const filled = messages.filter((message, index) => message !== catalog.messages[index]).length;
  return { catalog: withLanguage({ messages }, language), stats: { filled } };
}
