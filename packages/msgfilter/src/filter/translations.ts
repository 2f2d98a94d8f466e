import { isHeader, splitDomains, type Catalog, type Message } from '@msgkit/catalog-core';

/** One msgstr of a message: what a filter is called for. */
export interface Translation {
  readonly text: string;
  readonly message: Message;
  /** The number of the plural form, and 0 in a message without plural. */
  readonly form: number;
}

/** The translations in the order in which GNU visits them: domain by domain, empty and obsolete ones included. */
export function listTranslations(catalog: Catalog, withHeader: boolean): Translation[] {
  const translations: Translation[] = [];
  for (const messages of splitDomains(catalog).values()) {
    for (const message of messages) {
      if (withHeader || !isHeader(message))
        message.msgstr.forEach((text, form) => translations.push({ text, message, form }));
    }
  }
  return translations;
}

/** The catalog with each of `translations` replaced by the text at the same index. Other messages stay the same objects. */
export function replaceTranslations(
  catalog: Catalog,
  translations: readonly Translation[],
  texts: readonly string[],
): Catalog {
  const changed = new Map<Message, readonly string[]>();
  translations.forEach(({ text, message, form }, index) => {
    const replacement = texts[index] ?? text;
    if (replacement !== text)
      changed.set(message, (changed.get(message) ?? message.msgstr).with(form, replacement));
  });
  return {
    messages: catalog.messages.map((message) => {
      const msgstr = changed.get(message);
      return msgstr ? { ...message, msgstr } : message;
    }),
  };
}

/** What a program shows for one form of a message that it finds no translation for. */
export function sourceText({ msgid, msgidPlural = msgid }: Message, form: number): string {
  return form === 0 ? msgid : msgidPlural;
}
