// The comparison of lcs-short.ts for a query of several words. Each word makes one pass over the candidates and hands
// its carries to the next. The carry out of a column tells whether the LCS grows there, so the carries are the last
// row of the classic table. A pass covers only the band of columns from which the needed length is still in reach, and
// the comparison ends when there are none (Ukkonen, "Algorithms for approximate string matching", Information and
// Control 64, 1985; for words, Hyyrö, "Bit-parallel LCS-length computation revisited", AWOCA 2004).

import { countZeros } from './lcs-short';
import { COLUMN_SIZE, masksOf, queryLength, tableOf, WORD_BITS } from './masks';
import { allocate } from './memory';

/** The carries of the four candidates for a column are one vector. */
const CARRY_SIZE = 16;
/** The bytes that a long query is first allowed to lose. */
const FIRST_SLACK = 1024;

/** Zero between comparisons. */
let carries: usize = 0;

export function createCarries(longest: i32): void {
  carries = allocate(longest, CARRY_SIZE);
}

function carriesAt(column: i32): usize {
  return carries + CARRY_SIZE * column;
}

/** Runs a word over a range of columns, and returns how much it adds to the LCS at the end of the range. */
function pass(table: usize, a: usize, b: usize, c: usize, d: usize, start: i32, end: i32): v128 {
  const wordMask = i64x2.splat(i64.MAX_VALUE);
  let ab = wordMask;
  let cd = wordMask;
  let carry = carriesAt(start);
  for (let at = COLUMN_SIZE * start; at < COLUMN_SIZE * end; at += COLUMN_SIZE, carry += CARRY_SIZE) {
    const masksAb = masksOf(table, load<u16>(a + at), load<u16>(b + at));
    const masksCd = masksOf(table, load<u16>(c + at), load<u16>(d + at));
    const sumAb = i64x2.add(i64x2.add(ab, v128.load32x2_u(carry)), v128.and(ab, masksAb));
    const sumCd = i64x2.add(i64x2.add(cd, v128.load32x2_u(carry, 8)), v128.and(cd, masksCd));
    v128.store(carry, i32x4.shr_u(v128.shuffle<i32>(sumAb, sumCd, 1, 3, 5, 7), 31));
    ab = v128.and(v128.or(sumAb, v128.andnot(ab, masksAb)), wordMask);
    cd = v128.and(v128.or(sumCd, v128.andnot(cd, masksCd)), wordMask);
  }
  return countZeros(ab, cd, WORD_BITS);
}

function allBelow(lengths: v128, limit: i32): bool {
  return !v128.any_true(i32x4.ge_s(lengths, i32x4.splat(limit)));
}

function compareInBand(a: usize, b: usize, c: usize, d: usize, length: i32, need: i32): v128 {
  // The band, and the LCS of the rows so far with the columns before each of its ends.
  let start = 0;
  let end = length - need;
  let atStart = i32x4.splat(0);
  let atEnd = atStart;
  for (let word = 0, rowsLeft = queryLength; rowsLeft > 0; word++) {
    end = min(end + WORD_BITS, length);
    atEnd = i32x4.add(atEnd, pass(tableOf(word), a, b, c, d, start, end));
    rowsLeft -= WORD_BITS;
    if (rowsLeft <= 0) break;

    while (end > start && allBelow(atEnd, need - (length - end))) {
      end--;
      atEnd = i32x4.sub(atEnd, v128.load(carriesAt(end)));
      v128.store(carriesAt(end), i32x4.splat(0));
    }
    if (allBelow(atEnd, need - min(rowsLeft, length - end))) break;
    while (allBelow(atStart, need - rowsLeft)) {
      atStart = i32x4.add(atStart, v128.load(carriesAt(start)));
      start++;
    }
  }
  memory.fill(carries, 0, CARRY_SIZE * end);
  return atEnd;
}

/**
 * As `compareShort`, for a query of any length. A huge text usually meets a slightly changed copy of itself, so
 * narrow bands are tried before the one that `need` calls for.
 */
export function compareLong(a: usize, b: usize, c: usize, d: usize, length: i32, need: i32): v128 {
  const most = min(queryLength, length);
  for (let slack = FIRST_SLACK; slack < (most - need) / 4; slack *= 4) {
    const found = compareInBand(a, b, c, d, length, most - slack);
    if (i32x4.all_true(i32x4.ge_s(found, i32x4.splat(most - slack)))) return found;
  }
  return compareInBand(a, b, c, d, length, need);
}
