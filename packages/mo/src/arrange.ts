import { buildHashTable } from './hash.js';

/** The ordinary strings of some messages, end to end: all their keys, and then all their translations. */
export interface Strings {
  /** Each form ends in a NUL. */
  readonly bytes: Uint8Array;
  /** The number of forms in each string. */
  readonly formCounts: Uint32Array;
}

/** The same strings in the order of their keys. */
export interface Arrangement {
  /** These fall short of the original ones if a form had a NUL inside it. */
  readonly bytes: Uint8Array;
  /** Where each string starts, and then where the last one ends. */
  readonly starts: Uint32Array;
  readonly hashTable: Uint32Array;
}

/** A key ends before its plural. */
function compareKeys(a: Uint8Array, b: Uint8Array): number {
  let at = 0;
  while (a[at] === b[at] && a[at] !== 0) at++;
  return a[at]! - b[at]!;
}

/** The reference for the kernel, and the way for a small catalog. */
export function arrangePlainly({ bytes, formCounts }: Strings, hashSize: number): Arrangement {
  let end = 0;
  const strings = Array.from(formCounts, (forms) => {
    const start = end;
    for (let form = 0; form < forms; form++) end = bytes.indexOf(0, end) + 1;
    return bytes.subarray(start, end);
  });
  const count = strings.length / 2;
  const order = Array.from({ length: count }, (_, index) => index).sort((a, b) =>
    compareKeys(strings[a]!, strings[b]!),
  );

  const sorted = new Uint8Array(end);
  const starts = new Uint32Array(strings.length + 1);
  [...order, ...order.map((index) => count + index)].forEach((index, position) => {
    sorted.set(strings[index]!, starts[position]);
    starts[position + 1] = starts[position]! + strings[index]!.length;
  });
  const hashTable =
    hashSize > 0 ? buildHashTable(sorted, starts.subarray(0, count), hashSize) : new Uint32Array();
  return { bytes: sorted, starts, hashTable };
}
