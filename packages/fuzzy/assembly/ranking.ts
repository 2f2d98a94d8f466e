// GNU ranks the candidates of a query by shared runs and then by file order. The ranking only settles ties and cuts
// the search of a compendium short, so nothing is ever sorted by it.

import { BLOCK, candidateCount, places } from './candidates';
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
  return (i64(shared[candidate]) << 32) - (byLength ? candidate : places[candidate]);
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

function dropBeyondLimit(): void {
  memory.fill(addressOf(heap, 0), 0, limit * sizeof<i64>());
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    if (rankOf(candidate) > heap[0]) replaceLowest(rankOf(candidate));
  }
  const lowest = heap[0];
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    shared[candidate] &= -i32(rankOf(candidate) >= lowest);
  }
}

/** Makes the ranking for a query and a range of candidates. Those in it are left with a `shared` above zero. */
export function rankCandidates(query: i32, from: i32, to: i32): void {
  byLength = isShort(query);
  if (byLength) fillShared(1, from, to);
  else if (limit >= candidateCount) countSharedRuns(query, from, to);
  else {
    countSharedRuns(query, 0, candidateCount);
    dropBeyondLimit();
  }
}

/** The shared runs of the eight candidates whose counts start at an address, up to 32,767. */
function eightCounts(at: usize): v128 {
  return i16x8.narrow_i32x4_s(v128.load(at), v128.load(at, 16));
}

/** For the block of candidates from `first` on, a lane of ones for each that is in the ranking. */
export function rankedLanes(first: i32): v128 {
  const at = addressOf(shared, first);
  return i8x16.gt_s(i8x16.narrow_i16x8_s(eightCounts(at), eightCounts(at + 32)), i8x16.splat(0));
}

/** A candidate in a range that shares the most runs, or -1 if none there is in the ranking. */
export function mostShared(from: i32, to: i32): i32 {
  const counts = shared;
  let most = 0;
  let leader = -1;
  for (let first = from; first < to; first += BLOCK) {
    const at = addressOf(counts, first);
    const highest = i32x4.max_s(
      i32x4.max_s(v128.load(at), v128.load(at, 16)),
      i32x4.max_s(v128.load(at, 32), v128.load(at, 48)),
    );
    if (!v128.any_true(i32x4.gt_s(highest, i32x4.splat(most)))) continue;
    for (let candidate = first; candidate < min(first + BLOCK, to); candidate++) {
      leader = select(candidate, leader, counts[candidate] > most);
      most = max(most, counts[candidate]);
    }
  }
  return leader;
}
