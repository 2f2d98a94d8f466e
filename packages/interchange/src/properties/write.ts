import { isHeader, isTranslated, unicodeEscape, type Catalog, type Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { printCommentLines, printFlags, printReferences, shownFlags, type PrintOptions } from '@msgkit/po';
import { resourceMessages } from '../common/resource.js';

const SPECIAL_IN_KEY = /[ \\#!=:]|[^ -~]/g;
const SPECIAL_IN_VALUE = /^ |[\\#!=:]|[^ -~]/g;
const ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' };

function escape(unit: string): string {
  return ESCAPES[unit] ?? (unit >= ' ' && unit <= '~' ? `\\${unit}` : unicodeEscape(unit));
}

function printEntry(message: Message, options: PrintOptions): string {
  const comments =
    printCommentLines('#', message.comments) + printCommentLines('#.', message.extractedComments);
  // Java must not see the header or unfinished entries, so they are comments to it.
  const hidden = isHeader(message) || message.fuzzy || !isTranslated(message);
  const key = message.msgid.replace(SPECIAL_IN_KEY, escape);
  const value = (message.msgstr[0] ?? '').replace(SPECIAL_IN_VALUE, escape);
  return (
    comments.replace(/[^\0-\x7f]/g, unicodeEscape) +
    printReferences(message.references, { ...options, strict: false }) +
    printFlags(message, shownFlags(message, options).join(', ')) +
    `${hidden ? '!' : ''}${key}=${value}\n`
  );
}

/**
 * The bytes of a Java .properties file, as `msgcat --properties-output` writes it, which leaves obsolete entries out.
 * Throws a `CatalogError` for contexts, plurals and domains.
 */
export function printProperties(catalog: Catalog, options: PrintOptions = {}): Uint8Array {
  const live = resourceMessages(catalog).filter(({ obsolete }) => !obsolete);
  return UTF8.encode(live.map((message) => printEntry(message, options)).join('\n'));
}
