import type { Catalog, Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import type { WriteResult } from '../common/options.js';
import { toUnicode } from '../common/unicode.js';

const FIELDS = [
  'msgctxt',
  'msgid',
  'msgidPlural',
  'msgstr',
  'fuzzy',
  'flags',
  'comments',
  'extractedComments',
  'references',
  'previous',
  'obsolete',
  'domain',
] as const;

function isDefault(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : value === undefined || value === false;
}

function toRecord(message: Message): object {
  return Object.fromEntries(
    FIELDS.filter((name) => !isDefault(message[name])).map((name) => [name, message[name]]),
  );
}

/** A catalog as JSON that loses nothing: the library's own message records. */
export function writeJson(catalog: Catalog): WriteResult {
  const messages = toUnicode(catalog).messages.map(toRecord);
  return { bytes: UTF8.encode(`${JSON.stringify({ messages }, undefined, 2)}\n`), diagnostics: [] };
}
