// The counting filter: a common subsequence holds no byte more often than either text does (Jokinen, Tarhio and
// Ukkonen, "A comparison of approximate string matching algorithms", Software: Practice and Experience 26, 1996).
// The table has a row for each byte value and a column for each candidate, so a vector serves 16 candidates. Counts
// stop at 255, which only weakens the bound.

import { candidateCount, lengths, places } from './candidates';
import { addressOf, allocate, unset, zeros } from './memory';
import { Texts } from './texts';

const BYTE_VALUES = 256;
/** The candidates of one pass over the rows: a cache line of each. */
const TILE = 64;

/** For each candidate, how many bytes of the current query it has no partner for, at least. */
export let missing = unset<u8>();

let table: usize = 0;
let rowSize = 0;
/** The histogram of the current query. Zero between queries. */
let queryCounts = unset<u8>();
/** The row of each distinct byte of the current query, and its count in every lane of a vector. */
let rows = unset<usize>();
let wanted: usize = 0;

function increment(count: usize): void {
  const value = load<u8>(count);
  store<u8>(count, value + u8(value !== u8.MAX_VALUE));
}

function countBytes(column: usize, text: usize, length: i32): void {
  const size = rowSize;
  for (let i = 0; i < length; i++) increment(column + i32(load<u8>(text + i)) * size);
}

export function createHistograms(texts: Texts): void {
  // An odd number of cache lines keeps the rows from competing for the same places in the cache.
  rowSize = ((candidateCount / TILE + 1) | 1) * TILE;
  table = allocate(BYTE_VALUES, rowSize);
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    countBytes(table + candidate, texts[places[candidate]], lengths[candidate]);
  }
  missing = zeros<u8>(rowSize);
  queryCounts = zeros<u8>(BYTE_VALUES);
  rows = zeros<usize>(BYTE_VALUES);
  wanted = allocate(BYTE_VALUES, 16);
}

/** Sets `rows` and `wanted` for a query, and returns their length. */
function selectRows(query: usize, length: i32): i32 {
  for (let i = 0; i < length; i++) increment(addressOf(queryCounts, load<u8>(query + i)));
  let count = 0;
  for (let i = 0; i < length; i++) {
    const byte = i32(load<u8>(query + i));
    const occurrences = queryCounts[byte];
    rows[count] = table + byte * rowSize;
    v128.store(wanted + 16 * count, i8x16.splat(occurrences));
    count += i32(occurrences !== 0);
    queryCounts[byte] = 0;
  }
  return count;
}

function addShortfall(sum: v128, needed: v128, present: v128): v128 {
  return i8x16.add_sat_u(sum, i8x16.sub_sat_u(needed, present));
}

/** Sets `missing` for a query and a range of candidates. */
export function countMissingBytes(query: usize, length: i32, from: i32, to: i32): void {
  const rowCount = selectRows(query, length);
  const rowStarts = rows;
  const counts = wanted;
  for (let first = from & -TILE; first < to; first += TILE) {
    let a = i8x16.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let row = 0; row < rowCount; row++) {
      const needed = v128.load(counts + 16 * row);
      const present = rowStarts[row] + first;
      a = addShortfall(a, needed, v128.load(present));
      b = addShortfall(b, needed, v128.load(present, 16));
      c = addShortfall(c, needed, v128.load(present, 32));
      d = addShortfall(d, needed, v128.load(present, 48));
    }
    const result = addressOf(missing, first);
    v128.store(result, a);
    v128.store(result, b, 16);
    v128.store(result, c, 32);
    v128.store(result, d, 48);
  }
}
