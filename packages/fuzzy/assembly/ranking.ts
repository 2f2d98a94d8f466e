// GNU ranks the candidates of a query by shared runs and then by file order. The ranking only settles ties and cuts
// the search of a compendium short, so nothing is ever sorted by it.

import { BLOCK, candidateCount, places, TILE } from './candidates';
import { addressOf, unset, zeros } from './memory';
import { countSharedRuns, fillShared, isShort, shared } from './run-index';

let limit = 0;
/** The `limit` highest ranks so far, as a binary heap with the lowest on top. */
let heap = unset<i64>();
let byLength = false;

/** Lets only the first `count` of a ranking take part. */
export function limitRanking(count: i32): void {
  limit = count;
  if (limit < candidateCount) heap = zeros<i64>(limit);
}

/** Higher for a candidate that comes earlier in the current ranking. */
export function rankOf(candidate: i32): i64 {
  return (i64(shared[candidate]) << 32) | (i32.MAX_VALUE - (byLength ? candidate : places[candidate]));
}

function sharedOf(rank: i64): i32 {
  return i32(rank >> 32);
}

function replaceLowest(rank: i64): void {
  let at = 0;
  for (let child = 1; child < limit; child = 2 * at + 1) {
    if (child + 1 < limit && heap[child + 1] < heap[child]) child++;
    if (heap[child] >= rank) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = rank;
}

/** Whether a candidate of the block from `first` on shares at least `count` runs. */
function blockReaches(first: i32, count: i32): bool {
  const at = addressOf(shared, first);
  const highest = i32x4.max_s(
    i32x4.max_s(v128.load(at), v128.load(at, 16)),
    i32x4.max_s(v128.load(at, 32), v128.load(at, 48)),
  );
  return v128.any_true(i32x4.ge_s(highest, i32x4.splat(count)));
}

/** The rank of the last candidate within the limit, or zero if the ranking is shorter. */
function lowestRankWithinLimit(): i64 {
  memory.fill(addressOf(heap, 0), 0, limit * sizeof<i64>());
  for (let first = 0; first < candidateCount; first += BLOCK) {
    if (!blockReaches(first, max(sharedOf(heap[0]), 1))) continue;
    for (let candidate = first; candidate < min(first + BLOCK, candidateCount); candidate++) {
      if (shared[candidate] && rankOf(candidate) > heap[0]) replaceLowest(rankOf(candidate));
    }
  }
  return heap[0];
}

function dropBelow(rank: i64, from: i32, to: i32): void {
  for (let first = from; first < to; first += BLOCK) {
    if (!blockReaches(first, sharedOf(rank))) {
      fillShared(0, first, first + BLOCK);
      continue;
    }
    for (let candidate = first; candidate < min(first + BLOCK, to); candidate++) {
      if (rankOf(candidate) < rank) shared[candidate] = 0;
    }
  }
}

/** Makes the ranking for a query and a range of candidates. Those in it are left with a `shared` above zero. */
export function rankCandidates(query: i32, from: i32, to: i32): void {
  byLength = isShort(query);
  if (byLength) fillShared(1, from, to);
  else if (limit >= candidateCount) countSharedRuns(query, from, to);
  else {
    countSharedRuns(query, 0, candidateCount);
    dropBelow(lowestRankWithinLimit(), from, to);
  }
}

/** The shared runs of the eight candidates whose counts start at an address, up to 32,767. */
function eightCounts(at: usize): v128 {
  return i16x8.narrow_i32x4_s(v128.load(at), v128.load(at, 16));
}

/** One bit for each candidate of the tile from `first` on, set if it is in the ranking. */
export function rankedBits(first: i32): u64 {
  let bits: u64 = 0;
  for (let offset = 0; offset < TILE; offset += BLOCK) {
    const at = addressOf(shared, first + offset);
    const counts = i8x16.narrow_i16x8_s(eightCounts(at), eightCounts(at + 32));
    bits |= u64(i8x16.bitmask(i8x16.gt_s(counts, i8x16.splat(0)))) << offset;
  }
  return bits;
}

/** A candidate in a range that shares the most runs, or -1 if none there is in the ranking. */
export function mostShared(from: i32, to: i32): i32 {
  const counts = shared;
  let most = 0;
  let leader = -1;
  for (let first = from; first < to; first += BLOCK) {
    if (!blockReaches(first, most + 1)) continue;
    for (let candidate = first; candidate < min(first + BLOCK, to); candidate++) {
      leader = select(candidate, leader, counts[candidate] > most);
      most = max(most, counts[candidate]);
    }
  }
  return leader;
}
