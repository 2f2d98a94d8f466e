// Gathers candidates of similar length, to compare four of them with the query at once.

import { neededFor, offer } from './best';
import { lengths, TILE } from './candidates';
import { compareLong } from './lcs-long';
import { compareShort } from './lcs-short';
import { columns, paddedLength, queryLength, WORD_BITS } from './masks';
import { addressOf } from './memory';

const LANES = 4;

/** The candidates that wait to be compared, by rising length. There is room for a tile beside those left over. */
export const queue = changetype<StaticArray<i32>>(memory.data((2 * TILE + LANES) * 4, 16));
const results = changetype<StaticArray<i32>>(memory.data(LANES * 4, 16));

/** As `compareShort`, by whichever method suits the query. */
export function compareFour(a: usize, b: usize, c: usize, d: usize, length: i32, need: i32): v128 {
  if (queryLength <= WORD_BITS) return compareShort(a, b, c, d, length, need);
  return compareLong(a, b, c, d, length, need);
}

/** Compares the candidates in the queue from `first` to `last`, at most four, and keeps the best. */
function compareBatch(first: i32, last: i32): void {
  const a = columns[queue[first]];
  const b = columns[queue[min(first + 1, last)]];
  const c = columns[queue[min(first + 2, last)]];
  const d = columns[queue[last]];
  const length = lengths[queue[last]];
  const need = neededFor(lengths[queue[first]]);
  if (need > min(queryLength, length)) return;
  const common = compareFour(a, b, c, d, length, need);
  if (!v128.any_true(i32x4.ge_s(common, i32x4.splat(need)))) return;
  v128.store(addressOf(results, 0), common);
  for (let lane = 0; lane <= last - first; lane++) offer(queue[first + lane], results[lane]);
}

/** Compares the `count` candidates in the queue, but unless `all` is set leaves up to three, and returns how many. */
export function drainQueue(count: i32, all: bool): i32 {
  let first = 0;
  while (count - first >= (all ? 1 : LANES)) {
    const longest = paddedLength(lengths[queue[first]]);
    let last = min(first + LANES, count) - 1;
    while (lengths[queue[last]] > longest) last--;
    compareBatch(first, last);
    first = last + 1;
  }
  v128.store(addressOf(queue, 0), v128.load(addressOf(queue, first)));
  return count - first;
}
