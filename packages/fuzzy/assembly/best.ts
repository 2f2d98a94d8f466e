// The best candidate so far for the current query, and what it takes to beat it.

import { lengths, places } from './candidates';
import { queryLength } from './masks';
import { unset } from './memory';
import { rankOf } from './ranking';

/** Far above the rounding error of a score times a length, and far below a byte. */
const ROUNDING_MARGIN = 1e-5;

export let best = -1;
export let bestScore: f64 = 0;

/** A number for the context of each candidate, by its place in the file. Zero stands for no context. */
let contexts = unset<i32>();
let contextBonus: f64 = 0;
let queryContext = 0;

export function setContexts(address: usize, bonus: f64): void {
  contexts = changetype<StaticArray<i32>>(address);
  contextBonus = bonus;
}

export function resetBest(context: i32, floor: f64): void {
  queryContext = context;
  best = -1;
  bestScore = floor;
}

function scoreOf(candidate: i32, common: i32): f64 {
  const total = queryLength + lengths[candidate];
  const context = contexts[places[candidate]];
  const bonus = context === 0 || context === queryContext ? contextBonus : 0;
  return (total ? (2 * f64(common)) / total : 1) + bonus;
}

/** Whether a candidate would be the new best with an LCS of `common` bytes. */
export function wouldWin(candidate: i32, common: i32): bool {
  const score = scoreOf(candidate, common);
  return score > bestScore || (score === bestScore && best >= 0 && rankOf(candidate) > rankOf(best));
}

export function offer(candidate: i32, common: i32): void {
  if (!wouldWin(candidate, common)) return;
  best = candidate;
  bestScore = scoreOf(candidate, common);
}

/** A candidate of this length, or a greater one, cannot win with a shorter LCS. */
export function neededFor(length: i32): i32 {
  return i32(ceil(((bestScore - contextBonus) * (queryLength + length)) / 2 - ROUNDING_MARGIN));
}

/** No shorter candidate can win, even if the query holds all of it. */
export function shortestUseful(): i32 {
  const similarity = bestScore - contextBonus;
  return i32((queryLength * similarity) / (2 - similarity));
}

/** No longer candidate can win, even if it holds all of the query. */
export function longestUseful(): i32 {
  const similarity = bestScore - contextBonus;
  return i32(ceil((queryLength * (2 - similarity)) / similarity));
}
