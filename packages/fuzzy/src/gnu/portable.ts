// The search where WebAssembly cannot run: the reference with an inverted index of runs, and a bit-parallel LCS.

import { bestOf, runsOf, toEntry, type Entry } from './reference.js';
import type { Search, Task } from './rules.js';

/** Two bits of a 32-bit integer are left free for the carry and the sign. */
const WORD_BITS = 30;
const FULL_WORD = 2 ** WORD_BITS - 1;

/** Measures the LCS of a query with other texts, by the recurrence that assembly/lcs-short.ts explains. */
function measurer(query: Uint8Array): (text: Uint8Array) => number {
  const words = Math.ceil(query.length / WORD_BITS);
  const masks = new Int32Array(256 * words);
  query.forEach((byte, at) => (masks[byte * words + Math.floor(at / WORD_BITS)]! |= 1 << (at % WORD_BITS)));
  const state = new Int32Array(words);
  return (text) => {
    state.fill(FULL_WORD);
    let common = 0;
    for (let column = 0; column < text.length; column++) {
      let carry = 0;
      for (let word = 0, row = text[column]! * words; word < words; word++) {
        const bits = state[word]!;
        const mask = masks[row + word]!;
        const sum = bits + (bits & mask) + carry;
        carry = sum >>> WORD_BITS;
        state[word] = (sum | (bits & ~mask)) & FULL_WORD;
      }
      common += carry;
    }
    return common;
  };
}

/** Ranks the entries for a query as the reference does, through an index from each run to the entries that hold it. */
function ranker(entries: readonly Entry[], limit: number): (query: Entry) => readonly Entry[] {
  const postings = new Map<string, number[]>();
  for (const entry of entries) {
    for (const run of new Set(runsOf(entry))) {
      if (!postings.get(run)?.push(entry.index)) postings.set(run, [entry.index]);
    }
  }
  const byLength = entries.toSorted((a, b) => a.bytes.length - b.bytes.length);
  return (query) => {
    const runs = runsOf(query);
    if (runs.length === 0) return byLength;
    const shared = new Int32Array(entries.length);
    for (const run of runs) for (const index of postings.get(run) ?? []) shared[index]!++;
    return entries
      .filter(({ index }) => shared[index]! > 0)
      .sort((a, b) => shared[b.index]! - shared[a.index]!)
      .slice(0, limit);
  };
}

export function portableSearch({ queries, candidates, charset, limit }: Task): Search {
  const entries = candidates.map((candidate, index) => toEntry(candidate, index, charset));
  const rank = ranker(entries, limit);
  return (index, floor) => {
    const query = toEntry(queries[index]!, index, charset);
    return bestOf(query, rank(query), floor, measurer(query.bytes));
  };
}
