// The search for one query. Three filters, from the cheapest on, leave few candidates to be compared in full: their
// length, whether they are in the ranking, and which of the query's bytes they lack.

import { drainQueue, queue } from './batch';
import { best, bestScore, longestUseful, neededFor, resetBest, shortestUseful, wouldWin } from './best';
import { BLOCK, firstOfLength, lengths, places, TILE } from './candidates';
import { forgetFamily, measureFamily, measureShape, upperBound } from './families';
import { countMissingBytes, missing, selectRows } from './histograms';
import { queryLength, setQuery } from './masks';
import { mostShared, rankCandidates, rankedBits } from './ranking';

/** Above this score few candidates pass the filters unless they are almost equal, so a closer look is cheap. */
const TIES_LIKELY = 0.75;
/** With this many contenders in a tile even then, they may be one family. */
const CROWD: u64 = 12;

/** One bit for each candidate of a tile, set if it lacks few enough of the query's bytes. */
function closeBits(first: i32): u64 {
  countMissingBytes(first);
  let bits: u64 = 0;
  for (let offset = 0; offset < TILE; offset += BLOCK) {
    const allowed = min(queryLength - neededFor(lengths[first + offset]), i32(u8.MAX_VALUE));
    const closeEnough = i8x16.le_u(v128.load(missing + offset), i8x16.splat(u8(max(allowed, 0))));
    bits |= u64(i8x16.bitmask(closeEnough)) << offset;
  }
  return bits;
}

/** Adds the candidates of a tile that `bits` name to the `count` in the queue, and returns the new count. */
function enqueue(first: i32, bits: u64, count: i32): i32 {
  for (; bits; bits &= bits - 1) {
    queue[count++] = first + i32(ctz(bits));
  }
  return count;
}

/** Where many candidates can at best tie with the best, as among almost equal msgids, the ranking rules them out. */
function withoutLosers(first: i32, bits: u64): u64 {
  for (let rest = bits; rest; rest &= rest - 1) {
    const offset = i32(ctz(rest));
    const bound = upperBound(first + offset, load<u8>(missing + offset));
    bits ^= u64(!wouldWin(first + offset, bound)) << offset;
  }
  return bits;
}

/** Clears the bits of those candidates of a tile that the bounds rule out. */
function contenders(first: i32, bits: u64): u64 {
  bits &= closeBits(first);
  if (bestScore <= TIES_LIKELY) return bits;
  bits = withoutLosers(first, bits);
  if (popcnt(bits) >= CROWD && measureFamily(first + i32(ctz(bits)))) {
    countMissingBytes(first);
    bits = withoutLosers(first, bits);
  }
  return popcnt(bits) >= CROWD && measureShape(first + i32(ctz(bits))) ? withoutLosers(first, bits) : bits;
}

function compareContenders(from: i32, to: i32, seed: i32): void {
  let count = 0;
  for (let first = from; first < to; first += TILE) {
    let bits = rankedBits(first);
    if (to - first < TILE) bits &= (u64(1) << (to - first)) - 1;
    if (u32(seed - first) < u32(TILE)) bits &= ~(u64(1) << (seed - first));
    if (!bits) continue;
    count = enqueue(first, contenders(first, bits), count);
    if (count >= TILE / 2) count = drainQueue(count, false);
  }
  drainQueue(count, true);
}

/** The place in the file of the best candidate that scores above `floor`, or -1. */
export function search(query: i32, text: usize, length: i32, context: i32, floor: f64): i32 {
  setQuery(text, length);
  resetBest(context, floor);
  forgetFamily();
  const from = firstOfLength(shortestUseful());
  const to = firstOfLength(longestUseful() + 1);
  rankCandidates(query, from, to);

  // The candidate that shares the most runs often wins, and its score makes every bound sharp for the others.
  const seed = mostShared(from, to);
  if (seed < 0) return -1;
  queue[0] = seed;
  drainQueue(1, true);

  selectRows(text, length);
  compareContenders(firstOfLength(shortestUseful()), firstOfLength(longestUseful() + 1), seed);
  return best < 0 ? -1 : places[best];
}
