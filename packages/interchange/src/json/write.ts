import type { Catalog, Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import type { WriteResult } from '../common/options.js';
import { toUnicode } from '../common/unicode.js';

/** The fields of a message that are not at their defaults. */
function toRecord(message: Message): object {
  const {
    msgctxt,
    msgid,
    msgidPlural,
    msgstr,
    fuzzy,
    flags,
    comments,
    extractedComments,
    references,
    previous,
    obsolete,
    domain,
  } = message;
  const optional = Object.entries({
    fuzzy,
    flags,
    comments,
    extractedComments,
    references,
    previous,
    obsolete,
    domain,
  });
  const isUsed = ([, value]: [string, unknown]): boolean =>
    Array.isArray(value) ? value.length > 0 : value !== false;
  return { msgctxt, msgid, msgidPlural, msgstr, ...Object.fromEntries(optional.filter(isUsed)) };
}

/** A catalog as JSON that loses nothing: the library's own message records. */
export function writeJson(catalog: Catalog): WriteResult {
  const messages = toUnicode(catalog).messages.map(toRecord);
  return { bytes: UTF8.encode(`${JSON.stringify({ messages }, undefined, 2)}\n`), diagnostics: [] };
}
