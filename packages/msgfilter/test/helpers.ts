import { createMessage } from '@msgkit/catalog-core';
import { parsePo } from '@msgkit/po';
import { poHeader } from '#testing';
import { deriveDialect } from '../src/dialects/derive.lazy.js';
import type { DialectRules } from '../src/index.js';

/** A UTF-8 catalog with one entry for each text. The msgstr of the first is on line 6. */
export function poWith(...texts: string[]) {
  return (
    poHeader() + texts.map((text, index) => `msgid "m${index}"\nmsgstr ${JSON.stringify(text)}\n`).join('\n')
  );
}

/** The first form of each translation, without the header. */
export function translationsIn(po: Uint8Array) {
  return parsePo(po)
    .messages.filter(({ msgid }) => msgid !== '')
    .map(({ msgstr }) => msgstr[0]);
}

/** What a dialect makes of each text, which stands as both msgid and msgstr. */
export function convertAll(dialect: string | DialectRules, texts: readonly string[], flags: string[] = []) {
  const messages = texts.map((text) => createMessage({ msgid: text, msgstr: [text], flags }));
  return deriveDialect({ messages }, dialect, { keepHeader: true }).catalog.messages.map(
    ({ msgstr }) => msgstr[0],
  );
}

export function convert(dialect: string | DialectRules, text: string, ...flags: string[]) {
  return convertAll(dialect, [text], flags)[0];
}
