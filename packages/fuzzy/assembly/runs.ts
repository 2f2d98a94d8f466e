// Gives a number to each run of four characters (a q-gram) that occurs in a query. Other runs cannot be shared, so
// they are never stored.

import { addressOf, unset, zeros } from './memory';

const RUN_LENGTH = 4;
/** 2^32 divided by the golden ratio, for Fibonacci hashing. */
const HASH_FACTOR: u32 = 0x9e3779b9;

/** Runs are numbered from 1 to this. */
export let runCount = 0;

let isUtf8 = false;
/** A hash table of run numbers, with linear probing. */
let slots = unset<i32>();
let slotBits = 0;
/** The four characters of each run. */
let keys = unset<v128>();
/** The characters of the current text. */
let characters = unset<i32>();

/** Makes room for texts of up to `length` bytes. */
export function expectLength(length: i32): void {
  characters = zeros<i32>(length);
}

/** Makes room for `capacity` runs. Without `utf8`, every byte is a character. */
export function createRuns(capacity: i32, utf8: bool): void {
  isUtf8 = utf8;
  slotBits = 32 - clz(capacity + (capacity >> 2) + 1);
  slots = zeros<i32>(1 << slotBits);
  keys = zeros<v128>(capacity + 1);
}

/** The length of the UTF-8 sequence at an address. A byte that starts none counts as a character. */
function sequenceLength(at: usize): i32 {
  const length = clz(~(i32(load<u8>(at)) << 24));
  if (length < 2 || length > 4) return 1;
  for (let i = 1; i < length; i++) if ((load<u8>(at + i) & 0xc0) !== 0x80) return 1;
  return length;
}

/** Writes the characters of a text to `characters`, each as its bytes side by side, and returns their number. */
function splitCharacters(text: usize, length: i32): i32 {
  const output = characters;
  let highBits = i8x16.splat(0);
  for (let at = 0; at < length; at += 4) {
    const bytes = v128.load32_zero(text + at);
    highBits = v128.or(highBits, bytes);
    v128.store(addressOf(output, at), i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(bytes)));
  }
  if (!isUtf8 || !i8x16.bitmask(highBits)) return length;

  let count = 0;
  for (let at = 0; at < length; count++) {
    let character = 0;
    for (const end = at + sequenceLength(text + at); at < end; at++) {
      character = (character << 8) | load<u8>(text + at);
    }
    output[count] = character;
  }
  return count;
}

function hashOf(key: v128): u32 {
  // The last byte of a character is the one that varies most.
  return u32(i32x4.extract_lane(i8x16.swizzle(key, i32x4(0x0c080400, 0, 0, 0)), 0)) * HASH_FACTOR;
}

/**
 * Writes the numbers of a text's runs to `output` from `count` on, and returns the new count. A run that has no
 * number gets one if `learn` is set, and is left out otherwise.
 */
export function listRuns(text: usize, length: i32, learn: bool, output: StaticArray<i32>, count: i32): i32 {
  const last = addressOf(characters, splitCharacters(text, length) - RUN_LENGTH);
  const table = slots;
  const known = keys;
  for (let at = addressOf(characters, 0); at <= last; at += sizeof<i32>()) {
    const key = v128.load(at);
    let slot = i32(hashOf(key) >> (32 - slotBits));
    let run = table[slot];
    // One branch for both tests, since only a collision is rare enough to predict.
    while (i32(run !== 0) & i32(v128.any_true(v128.xor(key, known[run])))) {
      slot = (slot + 1) & ((1 << slotBits) - 1);
      run = table[slot];
    }
    if (learn) {
      if (!run) table[slot] = run = ++runCount;
      known[run] = key;
    }
    output[count] = run;
    count += i32(run !== 0);
  }
  return count;
}
