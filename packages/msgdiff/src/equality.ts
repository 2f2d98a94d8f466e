import type { Message, Reference, Source } from '@msgkit/catalog-core';

export function sameList<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index] as Item));
}

export function sameSource(a: Source | undefined, b: Source | undefined): boolean {
  return a?.msgid === b?.msgid && a?.msgctxt === b?.msgctxt && a?.msgidPlural === b?.msgidPlural;
}

export function sameReferences(a: readonly Reference[], b: readonly Reference[]): boolean {
  return sameList(a, b, (x, y) => x.file === y.file && x.line === y.line);
}

/** Whether two entries say the same, wherever they were read. Two that are missing do. */
export function sameMessage(a: Message | undefined, b: Message | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    sameSource(a, b) &&
    a.fuzzy === b.fuzzy &&
    a.obsolete === b.obsolete &&
    sameList(a.msgstr, b.msgstr) &&
    sameReferences(a.references, b.references) &&
    sameList(a.comments, b.comments) &&
    sameList(a.extractedComments, b.extractedComments) &&
    sameList(a.flags, b.flags) &&
    sameSource(a.previous, b.previous)
  );
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
