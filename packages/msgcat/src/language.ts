import { appendField, isLiveHeader, type Catalog } from '@msgkit/catalog-core';

const LANGUAGE_FIELD = /(?<=^|\n)Language:[^\n]*\n?/;
/** The fields that follow Language in GNU's order. */
const LATER_FIELD = /(?<=^|\n)(?=MIME-Version:|Content-Type:|Content-Transfer-Encoding:)/;

function writeLanguage(header: string, language: string): string {
  const place = [LANGUAGE_FIELD, LATER_FIELD].find((pattern) => pattern.test(header));
  return place
    ? header.replace(place, () => `Language: ${language}\n`)
    : appendField(header, 'Language', language);
}

/** Sets the Language field of each header where GNU's `--lang` puts it. A catalog without a header gets none. */
export function withLanguage(catalog: Catalog, language: string | undefined): Catalog {
  if (language === undefined) return catalog;
  return {
    messages: catalog.messages.map((message) =>
      isLiveHeader(message)
        ? { ...message, msgstr: [writeLanguage(message.msgstr[0] ?? '', language)] }
        : message,
    ),
  };
}
