import { sameList, sameReferences, sameSource, type Message } from '@msgkit/catalog-core';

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
