import { isHeader, type Catalog, type Message } from '@msgkit/catalog-core';
import { fromByteString } from '@msgkit/charsets';
import type { CompileOptions } from '@msgkit/mo';
import { refuseAny, unicodeMessages } from '../unicode-messages.js';
import { qtHash, tagged, uint16, uint32 } from './bytes.js';
import { contextTable } from './contexts.js';

const MAGIC = '\x3c\xb8\x64\x18\xca\xef\x9c\x95\xcd\x21\x1c\xbf\x60\xa1\xbd\xdd';
const SECTION = { hashes: 0x42, messages: 0x69, contexts: 0x2f } as const;
const FIELD = { end: 1, translation: 3, hash: 5, source: 6, context: 7, comment: 8 } as const;

function encodeMessage({ msgctxt = '', msgid, msgstr }: Message): string {
  const utf16 = (msgstr[0] ?? '').replace(/[^]/g, (unit) => uint16(unit.charCodeAt(0)));
  return [
    tagged(FIELD.translation, utf16),
    tagged(FIELD.comment, '\0'),
    tagged(FIELD.source, `${msgid}\0`),
    tagged(FIELD.context, `${msgctxt}\0`),
    String.fromCharCode(FIELD.hash),
    uint32(qtHash(msgid)),
    String.fromCharCode(FIELD.end),
  ].join('');
}

/** Each message's hash and offset, sorted for binary search. */
function hashSection(messages: readonly Message[], records: readonly string[]): string {
  let end = 0;
  const rows = messages.map(({ msgid }, index) => {
    const offset = end;
    end += records[index]?.length ?? 0;
    return uint32(qtHash(msgid)) + uint32(offset);
  });
  return rows.sort().join('');
}

/** The bytes of a `.qm` file for Qt's QTranslator. */
export function compileQt(catalog: Catalog, options: CompileOptions = {}): Uint8Array {
  const messages = unicodeMessages(catalog, options).filter((message) => !isHeader(message));
  const format = 'the Qt message catalog format';
  refuseAny(
    messages,
    ({ msgidPlural }) => msgidPlural !== undefined,
    `${format} doesn't support plural handling`,
  );
  refuseAny(
    messages,
    ({ msgctxt = '', msgid }) => /[^\0-\xff]/.test(msgctxt + msgid),
    `${format} supports characters outside ISO-8859-1 only in the translated strings`,
  );
  const records = messages.map(encodeMessage);
  const sections = [
    [SECTION.hashes, hashSection(messages, records)],
    [SECTION.messages, records.join('')],
    [SECTION.contexts, contextTable(messages.map(({ msgctxt = '' }) => msgctxt))],
  ] as const;
  return fromByteString(
    MAGIC + sections.map(([tag, content]) => (content ? tagged(tag, content) : '')).join(''),
  );
}
