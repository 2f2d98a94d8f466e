// The length of the longest common subsequence (LCS) of a query that fits one word and four candidates, two to a
// vector, by the bit-parallel recurrence of Crochemore, Iliopoulos, Pinzon and Reid ("A fast and practical bit-vector
// algorithm for the longest common subsequence problem", Information Processing Letters 80, 2001). A state is one
// column of the classic table, with a zero bit at each row where the LCS grows.

import { COLUMN_SIZE, FIRST_TABLE, queryLength, STRIDE, tableOf } from './masks';

function advance(state: v128, first: usize, second: usize): v128 {
  const masks = v128.load64_lane(second, v128.load64_zero(first, FIRST_TABLE), 1, FIRST_TABLE);
  return v128.or(i64x2.add(state, v128.and(state, masks)), v128.andnot(state, masks));
}

function advanceStride(state: v128, first: usize, second: usize): v128 {
  state = advance(state, load<u16>(first), load<u16>(second));
  state = advance(state, load<u16>(first, 2), load<u16>(second, 2));
  state = advance(state, load<u16>(first, 4), load<u16>(second, 4));
  return advance(state, load<u16>(first, 6), load<u16>(second, 6));
}

/** The zero bits among the lowest `rows` of each of four states. */
export function countZeros(ab: v128, cd: v128, rows: i32): v128 {
  const mask = i64x2.splat((u64(1) << rows) - 1);
  const inAb = i16x8.extadd_pairwise_i8x16_u(i8x16.popcnt(v128.andnot(mask, ab)));
  const inCd = i16x8.extadd_pairwise_i8x16_u(i8x16.popcnt(v128.andnot(mask, cd)));
  const pairs = i16x8.extadd_pairwise_i8x16_u(i8x16.narrow_i16x8_u(inAb, inCd));
  return i32x4.extadd_pairwise_i16x8_u(pairs);
}

/**
 * The LCS lengths of the query and the candidates at four addresses, the longest of which has `length` columns.
 * A result below `need` can be too low.
 */
export function compareShort(a: usize, b: usize, c: usize, d: usize, length: i32, need: i32): v128 {
  tableOf(0);
  const rows = queryLength;
  let ab = i64x2.splat(-1);
  let cd = ab;
  // Unrelated texts match a third of their bytes, so they are rarely seen to fall short any earlier.
  let nextCheck = length - need + ((length - need) >> 1);
  for (let column = 0; column < length; column += STRIDE) {
    if (column >= nextCheck) {
      // At best all the columns that are left match the last rows.
      const left = length - column;
      const best = countZeros(ab, cd, max(rows - left, 0));
      if (!v128.any_true(i32x4.ge_s(best, i32x4.splat(need - left)))) return i32x4.splat(0);
      nextCheck = column + STRIDE;
    }
    const offset = COLUMN_SIZE * column;
    ab = advanceStride(ab, a + offset, b + offset);
    cd = advanceStride(cd, c + offset, d + offset);
  }
  return countZeros(ab, cd, rows);
}
