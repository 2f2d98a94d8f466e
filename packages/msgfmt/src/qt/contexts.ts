import { qtHash, uint16 } from './bytes.js';

/** The sizes that GNU gives the hash table, each with the largest number of contexts that it takes that size for. */
// prettier-ignore
const TABLE_SIZES = [
  [8, 19], [17, 41], [35, 79], [72, 167], [147, 337], [297, 677], [597, 1361], [1197, 2719], [2402, 5449],
  [4815, 10_937], [9639, 21_851], [19_287, 43_721],
] as const;
const LARGEST_TABLE = 65_521;
/** A name's length is one byte, and a bucket's offset is 16 bits that count pairs of bytes. */
const MAX_NAME_LENGTH = 255;
const MAX_POOL_LENGTH = 2 * 0x10000;

/** The optional table by which Qt sees at once that a file lacks a context. There is none unless it can list them all. */
export function contextTable(contexts: readonly string[]): string | undefined {
  const names = new Set(contexts);
  if (contexts.some(({ length }) => length === 0 || length > MAX_NAME_LENGTH)) return undefined;
  const size = TABLE_SIZES.find(([count]) => names.size <= count)?.[1] ?? LARGEST_TABLE;
  const buckets = Array<string>(size).fill('');
  for (const name of names) buckets[qtHash(name) % size] += String.fromCharCode(name.length) + name;

  // An offset of zero stands for an empty bucket.
  let pool = uint16(0);
  const offsets = buckets.map((bucket) => {
    if (bucket === '') return uint16(0);
    const offset = uint16(pool.length / 2);
    pool += bucket + '\0'.repeat(2 - (bucket.length % 2));
    return offset;
  });
  return pool.length > MAX_POOL_LENGTH ? undefined : uint16(size) + offsets.join('') + pool;
}
