import { mapDomains, type Catalog } from './catalog.js';
import type { Message, Reference } from './message.js';

/** Orders two strings. */
export type TextOrder = (a: string, b: string) => number;

/** Surrogates stand for code points above every other UTF-16 unit. */
function unitRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

/** The order of the strings' UTF-8 bytes, which is not the order of JavaScript's `<`. */
export function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return unitRank(x) - unitRank(y);
  }
  return a.length - b.length;
}

function compareKeys(a: Message, b: Message, order: TextOrder): number {
  const byMsgid = order(a.msgid, b.msgid);
  if (byMsgid !== 0 || a.msgctxt === b.msgctxt) return byMsgid;
  if (a.msgctxt === undefined) return -1;
  return b.msgctxt === undefined ? 1 : order(a.msgctxt, b.msgctxt);
}

/** A missing reference comes first, and one without a line before the others of its file. */
function compareReferences(a: Reference | undefined, b: Reference | undefined): number {
  if (!a || !b) return Number(a !== undefined) - Number(b !== undefined);
  return compareCodePoints(a.file, b.file) || (a.line ?? -1) - (b.line ?? -1);
}

/** Sorts each domain by msgid and then context, as `--sort-output` does. */
export function sortByMsgid(catalog: Catalog, order: TextOrder = compareCodePoints): Catalog {
  return mapDomains(catalog, (messages) => messages.toSorted((a, b) => compareKeys(a, b, order)));
}

/** Sorts the references of each message, and each domain by first reference, as `--sort-by-file` does. */
export function sortByFile(catalog: Catalog, order: TextOrder = compareCodePoints): Catalog {
  const sortReferences = (message: Message): Message =>
    message.references.length > 1
      ? { ...message, references: message.references.toSorted(compareReferences) }
      : message;
  return mapDomains(catalog, (messages) =>
    messages
      .map(sortReferences)
      .sort((a, b) => compareReferences(a.references[0], b.references[0]) || compareKeys(a, b, order)),
  );
}
