// GNU ranks the candidates of a query by shared runs and then by file order. The ranking only settles ties and cuts
// the search of a compendium short, so nothing is ever sorted by it.

import { candidateCount, places } from './candidates';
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

/** Makes the ranking for a query. The candidates in it are those left with a `shared` above zero. */
export function rankCandidates(query: i32): void {
  byLength = isShort(query);
  if (byLength) {
    fillShared(1);
    return;
  }
  countSharedRuns(query);
  if (limit < candidateCount) dropBeyondLimit();
}

/** One bit for each of the 16 candidates from `first` on, set if it is in the ranking. */
export function rankedBits(first: i32): i32 {
  const at = addressOf(shared, first);
  const low = i16x8.narrow_i32x4_s(v128.load(at), v128.load(at, 16));
  const high = i16x8.narrow_i32x4_s(v128.load(at, 32), v128.load(at, 48));
  return i8x16.bitmask(i8x16.gt_s(i8x16.narrow_i16x8_s(low, high), i8x16.splat(0)));
}

/** A candidate in a range that shares the most runs, or -1 if none there is in the ranking. */
export function mostShared(from: i32, to: i32): i32 {
  const counts = shared;
  let highest = i32x4.splat(0);
  let candidate = from;
  for (; candidate + 4 <= to; candidate += 4) {
    highest = i32x4.max_s(highest, v128.load(addressOf(counts, candidate)));
  }
  let most = max(
    max(i32x4.extract_lane(highest, 0), i32x4.extract_lane(highest, 1)),
    max(i32x4.extract_lane(highest, 2), i32x4.extract_lane(highest, 3)),
  );
  for (; candidate < to; candidate++) most = max(most, counts[candidate]);
  if (!most) return -1;

  let found = 0;
  for (candidate = from; ; candidate += 4) {
    found = i32x4.bitmask(i32x4.eq(v128.load(addressOf(counts, candidate)), i32x4.splat(most)));
    if (found) break;
  }
  return candidate + ctz(found);
}
