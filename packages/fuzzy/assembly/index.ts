// The tuned search for GNU's pick, in AssemblyScript. src/gnu/reference.ts says plainly what it computes, and
// src/gnu/kernel.ts calls it. After a change here, run tools/generate/kernels.ts.

import { candidateCount, sortCandidates } from './candidates';
import { createFamilies } from './families';
import { createHistograms } from './histograms';
import { createCarries } from './lcs-long';
import { createColumns } from './masks';
import { unset } from './memory';
import { limitRanking } from './ranking';
import { indexCandidates, indexQueries } from './run-index';
import { search } from './search';
import { lengthOf, longestOf, splitTexts } from './texts';

export { bestScore, setContexts } from './best';
export { allocate, outOfMemory } from './memory';

let queries = unset<usize>();
let longestQuery = 0;

/**
 * Takes the queries, as strings that each end in a NUL: at `bytes` in the form that is compared, and at `characters`
 * in the form that is cut into runs, which is UTF-8 or one byte for each character.
 */
export function loadQueries(count: i32, bytes: usize, characters: usize, utf8: bool): void {
  queries = splitTexts(bytes, count);
  longestQuery = longestOf(queries, count);
  indexQueries(splitTexts(characters, count), count, utf8);
}

/** Takes the candidates, after the queries and in the same forms. Only the first `limit` of a ranking are compared. */
export function loadCandidates(count: i32, bytes: usize, characters: usize, limit: i32): void {
  const texts = splitTexts(bytes, count);
  sortCandidates(texts, count);
  indexCandidates(splitTexts(characters, count));
  createHistograms(texts);
  createColumns(texts);
  createCarries(longestOf(texts, candidateCount));
  createFamilies(texts, longestQuery);
  limitRanking(limit);
}

/** The index of the best candidate that scores above `floor`, or -1. Its score is left in `bestScore`. */
export function findBest(query: i32, context: i32, floor: f64): i32 {
  return search(query, queries[query], lengthOf(queries, query), context, floor);
}
