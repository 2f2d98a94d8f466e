// GNU's search, stated plainly. The kernel must make the same picks. This also serves jobs too small to repay starting
// the kernel.

import type { Source } from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { byteString } from '@msgkit/charsets';
import {
  bytesOf,
  comparedText,
  CONTEXT_BONUS,
  hasCharacters,
  type Match,
  type Search,
  type Task,
} from './rules.js';

export interface Entry {
  readonly index: number;
  readonly context: string | undefined;
  readonly bytes: Uint8Array;
  /** What GNU takes for the characters of the msgid. */
  readonly characters: string;
}

export function toEntry(source: Source, index: number, charset: Charset): Entry {
  const text = comparedText(source);
  const bytes = bytesOf(text, charset);
  const characters = hasCharacters(charset) ? text : byteString(bytes);
  return { index, context: source.msgctxt, bytes, characters };
}

/** The length of the longest common subsequence, by the classic table, one row at a time. */
function commonLength(a: Uint8Array, b: Uint8Array): number {
  const row = new Int32Array(b.length + 1);
  for (const byte of a) {
    for (let column = 0, diagonal = 0; column < b.length; column++) {
      const above = row[column + 1]!;
      row[column + 1] = byte === b[column] ? diagonal + 1 : Math.max(above, row[column]!);
      diagonal = above;
    }
  }
  return row[b.length]!;
}

function scoreOf(query: Entry, candidate: Entry, common: number): number {
  const total = query.bytes.length + candidate.bytes.length;
  const bonus = candidate.context === undefined || candidate.context === query.context ? CONTEXT_BONUS : 0;
  return (total === 0 ? 1 : (2 * common) / total) + bonus;
}

export function runsOf({ characters }: Entry): string[] {
  const list = [...characters];
  const runs: string[] = [];
  for (let at = 3; at < list.length; at++)
    runs.push(list[at - 3]! + list[at - 2]! + list[at - 1]! + list[at]!);
  return runs;
}

/**
 * The candidates in the order in which GNU tries them: the first `limit` of those that share a run of four characters
 * with the query, by the number of such runs and then in file order. A query too short to have a run meets them all,
 * by length.
 */
function rank(query: Entry, entries: readonly Entry[], limit: number): Entry[] {
  const runs = runsOf(query);
  if (runs.length === 0) return entries.toSorted((a, b) => a.bytes.length - b.bytes.length);
  const ranking: { entry: Entry; shared: number }[] = [];
  for (const entry of entries) {
    const shared = runs.filter((run) => entry.characters.includes(run)).length;
    if (shared > 0) ranking.push({ entry, shared });
  }
  return ranking
    .sort((a, b) => b.shared - a.shared)
    .slice(0, limit)
    .map(({ entry }) => entry);
}

/** The first entry of a ranking with the highest score above `floor`. `measure` gives the LCS with the query. */
export function bestOf(
  query: Entry,
  ranking: readonly Entry[],
  floor: number,
  measure: (bytes: Uint8Array) => number,
): Match | undefined {
  let best: Match | undefined;
  for (const entry of ranking) {
    const toBeat = best?.score ?? floor;
    if (scoreOf(query, entry, Math.min(query.bytes.length, entry.bytes.length)) <= toBeat) continue;
    const score = scoreOf(query, entry, measure(entry.bytes));
    if (score > toBeat) best = { candidate: entry.index, score };
  }
  return best;
}

export function referenceSearch({ queries, candidates, charset, limit }: Task): Search {
  const entries = candidates.map((candidate, index) => toEntry(candidate, index, charset));
  return (index, floor) => {
    const query = toEntry(queries[index]!, index, charset);
    return bestOf(query, rank(query, entries, limit), floor, (bytes) => commonLength(query.bytes, bytes));
  };
}
