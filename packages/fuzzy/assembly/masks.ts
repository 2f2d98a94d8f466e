// The two inputs of the bit-parallel comparison. The query is cut into words of 63 bytes, and each word has a table
// of masks, which tell for a byte value where in the word it stands. A candidate is a list of offsets into such a table.

import { candidateCount, lengths, places } from './candidates';
import { addressOf, allocate, unset, zeros } from './memory';
import { sizeOf, Texts } from './texts';

/** Vector addition has no carry flag, so the 64th bit is kept free to catch the carry. */
export const WORD_BITS = 63;
/** The columns that the comparison takes in one stride. It can run over the end of a candidate by one less. */
export const STRIDE = 4;
export const COLUMN_SIZE = 2;

const TABLE_SIZE = 256 * 8;
/** The tables of longer queries take turns in these slots. */
const SLOTS = 64;
/** A constant address, which the processor adds for free. */
export const FIRST_TABLE = memory.data(SLOTS * TABLE_SIZE, 64);

export let queryLength = 0;
export let query: usize = 0;
let digitsAlike = false;
/** The address of the word that each slot holds the table of. */
let slotOwners = unset<usize>();
/** The address of each candidate's columns. */
export let columns = unset<usize>();

/** A candidate is padded with NULs, which match nothing, so that it can run beside one of up to this length. */
export function paddedLength(length: i32): i32 {
  return length + (length >> 3) + 4;
}

function writeColumns(target: usize, text: usize, length: i32): void {
  for (let i = 0; i < length; i += 8) {
    v128.store(target + COLUMN_SIZE * i, i16x8.shl(v128.load8x8_u(text + i), 3));
  }
  // The last vector took in bytes of the next text.
  v128.store(target + COLUMN_SIZE * length, i16x8.splat(0));
}

export function createColumns(texts: Texts): void {
  const padding = candidateCount * (paddedLength(0) + STRIDE);
  let next = allocate(paddedLength(sizeOf(texts, candidateCount)) + padding, COLUMN_SIZE);
  columns = zeros<usize>(candidateCount);
  for (let candidate = 0; candidate < candidateCount; candidate++) {
    columns[candidate] = next;
    writeColumns(next, texts[places[candidate]], lengths[candidate]);
    next += COLUMN_SIZE * (paddedLength(lengths[candidate]) + STRIDE);
  }
  slotOwners = zeros<usize>(SLOTS);
}

/** With `anyDigit`, a digit of the query matches every digit. */
export function setQuery(text: usize, length: i32, anyDigit: bool = false): void {
  digitsAlike = anyDigit;
  query = text;
  queryLength = length;
  memory.fill(addressOf(slotOwners, 0), 0, SLOTS * sizeof<usize>());
}

function joinDigitMasks(zero: usize): void {
  let joined: u64 = 0;
  for (let digit = 0; digit < 10; digit++) joined |= load<u64>(zero + 8 * digit);
  for (let digit = 0; digit < 10; digit++) store<u64>(zero + 8 * digit, joined);
}

/** The address of the table for a word of the query. That of word 0 is `FIRST_TABLE`. */
export function tableOf(word: i32): usize {
  const slot = word & (SLOTS - 1);
  const table = FIRST_TABLE + slot * TABLE_SIZE;
  const text = query + word * WORD_BITS;
  if (slotOwners[slot] === text) return table;

  slotOwners[slot] = text;
  memory.fill(table, 0, TABLE_SIZE);
  const length = min(WORD_BITS, queryLength - word * WORD_BITS);
  for (let bit = 0; bit < length; bit++) {
    const mask = table + 8 * usize(load<u8>(text + bit));
    store<u64>(mask, load<u64>(mask) | (u64(1) << bit));
  }
  if (digitsAlike) joinDigitMasks(table + 8 * 0x30);
  return table;
}

/** The masks for a column of each of two candidates, given the offsets that those columns hold. */
export function masksOf(table: usize, first: usize, second: usize): v128 {
  return v128.load64_lane(table + second, v128.load64_zero(table + first), 1);
}
