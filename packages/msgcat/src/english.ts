import { createMessage, hasTranslation, isHeader, type Catalog, type Message } from '@msgkit/catalog-core';
import { withLanguage } from './language.js';

export interface EnglishOptions {
  /** Sets the header's Language field. */
  readonly language?: string | undefined;
}

export interface EnglishResult {
  readonly catalog: Catalog;
  /** `filled` counts the messages that got their msgid as a translation. */
  readonly stats: { readonly filled: number };
}

/** English has two forms, and GNU leaves a plural message with any other number of them empty. */
function needsEnglish(message: Message): boolean {
  if (hasTranslation(message) || isHeader(message)) return false;
  return message.msgidPlural === undefined || message.msgstr.length === 2;
}

/** Gives each untranslated message its own msgid and msgid_plural as the translation, as GNU's `msgen` does. */
export function fillEnglish(catalog: Catalog, { language }: EnglishOptions = {}): EnglishResult {
  let filled = 0;
  const messages = catalog.messages.map((message) => {
    if (!needsEnglish(message)) return message;
    filled++;
    const { msgid, msgidPlural } = message;
    return createMessage({ ...message, msgstr: msgidPlural === undefined ? [msgid] : [msgid, msgidPlural] });
  });
  return { catalog: withLanguage({ messages }, language), stats: { filled } };
}
