// The best candidate so far for the current query, and what it takes to beat it.

import { lengths, places } from './candidates';
import { queryLength } from './masks';
import { unset } from './memory';
import { rankOf } from './ranking';

/** Far above the rounding error of a score, and far below the difference between two scores. */
const ROUNDING_MARGIN = 1e-12;

export let best = -1;
export let bestScore: f64 = 0;

/** A number for the context of each candidate, by its place in the file. Zero stands for no context. */
let contexts = unset<i32>();
let contextBonus: f64 = 0;
let queryContext = 0;
/** The best score without a bonus and halved, rounded down: the LCS that a rival needs for each byte of both texts. */
let neededShare: f64 = 0;

export function setContexts(address: usize, bonus: f64): void {
  contexts = changetype<StaticArray<i32>>(address);
  contextBonus = bonus;
}

function setBest(candidate: i32, score: f64): void {
  best = candidate;
  bestScore = score;
  neededShare = (score - contextBonus) / 2 - ROUNDING_MARGIN;
}

export function resetBest(context: i32, floor: f64): void {
  queryContext = context;
  setBest(-1, floor);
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
  if (wouldWin(candidate, common)) setBest(candidate, scoreOf(candidate, common));
}

/** A candidate of this length, or a greater one, cannot win with a shorter LCS. */
export function neededFor(length: i32): i32 {
  return i32(ceil(neededShare * (queryLength + length)));
}

/** No shorter candidate can win, even if the query holds all of it. */
export function shortestUseful(): i32 {
  return i32((queryLength * neededShare) / (1 - neededShare));
}

/** No longer candidate can win, even if it holds all of the query. */
export function longestUseful(): i32 {
  return i32((queryLength * (1 - neededShare)) / neededShare);
}
