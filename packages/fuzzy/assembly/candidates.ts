// Candidates are numbered by rising length and then file order. Those of a useful length for a query are then one
// range, and neighbours are alike enough in length to be compared with it side by side.

import { accumulate, unset, zeros } from './memory';
import { lengthOf, longestOf, Texts } from './texts';

/** The candidates that one vector of bytes stands for. */
export const BLOCK = 16;
/** The candidates that the filters take at a time: a cache line of bytes, and a word of bits. */
export const TILE = 64;

export let candidateCount = 0;
/** The length of each candidate in bytes. */
export let lengths = unset<i32>();
/** The place of each candidate in the file. */
export let places = unset<i32>();

/** Numbers the candidates, by a counting sort. */
export function sortCandidates(texts: Texts, count: i32): void {
  const longest = longestOf(texts, count);
  const next = zeros<i32>(longest + 1);
  for (let place = 0; place < count; place++) next[lengthOf(texts, place)]++;
  accumulate(next, longest + 1);

  candidateCount = count;
  lengths = zeros<i32>(count);
  places = zeros<i32>(count);
  for (let place = 0; place < count; place++) {
    const length = lengthOf(texts, place);
    const candidate = next[length];
    next[length] = candidate + 1;
    lengths[candidate] = length;
    places[candidate] = place;
  }
}

/** The first candidate that has at least `length` bytes, or the number of candidates. */
export function firstOfLength(length: i32): i32 {
  let low = 0;
  let high = candidateCount;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lengths[middle] < length) low = middle + 1;
    else high = middle;
  }
  return low;
}
