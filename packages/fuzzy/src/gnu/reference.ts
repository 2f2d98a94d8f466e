// GNU's search, stated plainly. The kernel must make the same picks, and this stands in where WebAssembly cannot run.

import type { Source } from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { bytesOf, comparedText, CONTEXT_BONUS, hasCharacters, type Search, type Task } from './rules.js';

const RUN_LENGTH = 4;

interface Entry {
  readonly index: number;
  readonly context: string | undefined;
  readonly bytes: Uint8Array;
  readonly runs: readonly string[];
}

function toEntry(source: Source, index: number, charset: Charset): Entry {
  const text = comparedText(source);
  const bytes = bytesOf(text, charset);
  const characters = hasCharacters(charset)
    ? [...text]
    : Array.from(bytes, (byte) => String.fromCharCode(byte));
  const runs = characters
    .slice(RUN_LENGTH - 1)
    .map((_, at) => characters.slice(at, at + RUN_LENGTH).join(''));
  return { index, context: source.msgctxt, bytes, runs };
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

function indexByRun(entries: readonly Entry[]): Map<string, Entry[]> {
  const holders = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const run of new Set(entry.runs)) {
      if (!holders.get(run)?.push(entry)) holders.set(run, [entry]);
    }
  }
  return holders;
}

/** The candidates that share a run with the query: those that share the most first, and then in file order. */
function rank(query: Entry, holders: ReadonlyMap<string, readonly Entry[]>): Entry[] {
  const shared = new Map<Entry, number>();
  for (const run of query.runs) {
    for (const entry of holders.get(run) ?? []) shared.set(entry, (shared.get(entry) ?? 0) + 1);
  }
  return [...shared].sort(([a, inA], [b, inB]) => inB - inA || a.index - b.index).map(([entry]) => entry);
}

export function referenceSearch({ queries, candidates, charset, limit }: Task): Search {
  const entries = candidates.map((candidate, index) => toEntry(candidate, index, charset));
  const byLength = entries.toSorted((a, b) => a.bytes.length - b.bytes.length);
  const holders = indexByRun(entries);

  return (index, floor) => {
    const query = toEntry(queries[index]!, index, charset);
    let best: Entry | undefined;
    let bestScore = floor;
    for (const entry of query.runs.length > 0 ? rank(query, holders).slice(0, limit) : byLength) {
      if (scoreOf(query, entry, Math.min(query.bytes.length, entry.bytes.length)) <= bestScore) continue;
      const score = scoreOf(query, entry, commonLength(query.bytes, entry.bytes));
      if (score > bestScore) [best, bestScore] = [entry, score];
    }
    return best && { candidate: best.index, score: bestScore };
  };
}
