// The counting filter: a common subsequence holds no byte more often than either text does (Jokinen, Tarhio and
// Ukkonen, "A comparison of approximate string matching algorithms", Software: Practice and Experience 26, 1996).
// The table has a row for each byte value and a column for each candidate, so a vector serves 16 candidates. Counts
// stop at 255, which only weakens the bound.

import { candidateCount, lengths, places, TILE } from './candidates';
import { addressOf, allocate, unset, zeros } from './memory';
import { Texts } from './texts';

const BYTE_VALUES = 256;

/** For each candidate of the current tile, how many bytes of the query it has no partner for, at least. */
export const missing = memory.data(TILE, 16);

let table: usize = 0;
let rowSize = 0;
/** The histogram of the current query. Zero between queries. */
let queryCounts = unset<u8>();
/** The row of each distinct byte of the current query, and its count in every lane of a vector. */
let rows = unset<usize>();
let wanted = unset<v128>();
let rowCount = 0;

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
  queryCounts = zeros<u8>(BYTE_VALUES);
  rows = zeros<usize>(BYTE_VALUES);
  wanted = zeros<v128>(BYTE_VALUES);
}

/** Takes the histogram of a new query. */
export function selectRows(query: usize, length: i32): void {
  for (let i = 0; i < length; i++) increment(addressOf(queryCounts, load<u8>(query + i)));
  let count = 0;
  for (let i = 0; i < length; i++) {
    const byte = i32(load<u8>(query + i));
    const occurrences = queryCounts[byte];
    rows[count] = table + byte * rowSize;
    wanted[count] = i8x16.splat(occurrences);
    count += i32(occurrences !== 0);
    queryCounts[byte] = 0;
  }
  rowCount = count;
}

function addShortfall(sum: v128, needed: v128, present: v128): v128 {
  return i8x16.add_sat_u(sum, i8x16.sub_sat_u(needed, present));
}

/** Sets `missing` for the tile of candidates from `first` on. */
export function countMissingBytes(first: i32): void {
  const rowStarts = rows;
  const counts = wanted;
  let a = i8x16.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let row = rowCount - 1; row >= 0; row--) {
    const needed = counts[row];
    const present = rowStarts[row] + first;
    a = addShortfall(a, needed, v128.load(present));
    b = addShortfall(b, needed, v128.load(present, 16));
    c = addShortfall(c, needed, v128.load(present, 32));
    d = addShortfall(d, needed, v128.load(present, 48));
  }
  v128.store(missing, a);
  v128.store(missing, b, 16);
  v128.store(missing, c, 32);
  v128.store(missing, d, 48);
}
