// Gathers candidates of similar length, to compare four of them with the query at once.

import { neededFor, offer } from './best';
import { lengths } from './candidates';
import { compareLong } from './lcs-long';
import { compareShort } from './lcs-short';
import { columns, paddedLength, queryLength, WORD_BITS } from './masks';

const LANES = 4;

const waiting = changetype<StaticArray<i32>>(memory.data(16, 16));
const results = changetype<StaticArray<i32>>(memory.data(16, 16));
let waitingCount = 0;

/** Compares the candidates that wait, and keeps the best. */
export function flush(): void {
  const count = waitingCount;
  if (!count) return;
  waitingCount = 0;
  const last = waiting[count - 1];
  for (let lane = count; lane < LANES; lane++) waiting[lane] = last;

  const a = columns[waiting[0]];
  const b = columns[waiting[1]];
  const c = columns[waiting[2]];
  const d = columns[last];
  const length = lengths[last];
  const need = neededFor(lengths[waiting[0]]);
  if (need > min(queryLength, length)) return;
  const common =
    queryLength <= WORD_BITS ? compareShort(a, b, c, d, length, need) : compareLong(a, b, c, d, length, need);
  v128.store(changetype<usize>(results), common);
  for (let lane = 0; lane < count; lane++) {
    if (results[lane] >= need) offer(waiting[lane], results[lane]);
  }
}

/** Has a candidate compared by the next `flush`. It must be no shorter than those that wait. */
export function enqueue(candidate: i32): void {
  if (waitingCount && lengths[candidate] > paddedLength(lengths[waiting[0]])) flush();
  waiting[waitingCount++] = candidate;
  if (waitingCount === LANES) flush();
}
