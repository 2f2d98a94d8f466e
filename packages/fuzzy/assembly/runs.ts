// Gives a number to each run of four characters (a q-gram) that occurs in a query. Other runs cannot be shared, so
// they are never stored.

import { unset, zeros } from './memory';

const RUN_LENGTH = 4;
/** Odd multipliers with well-mixed bits; the first is 2^64 divided by the golden ratio. */
const HASH_FRONT: u64 = 0x9e3779b97f4a7c15;
const HASH_BACK: u64 = 0xc2b2ae3d27d4eb4f;

/** Runs are numbered from 1 to this. */
export let runCount = 0;

let isUtf8 = false;
/** A hash table of run numbers, with linear probing. */
let slots = unset<i32>();
let slotBits = 0;
/** Two words for each run, which hold two characters each. */
let keys = unset<u64>();

/** Makes room for `capacity` runs. Without `utf8`, every byte is a character. */
export function createRuns(capacity: i32, utf8: bool): void {
  isUtf8 = utf8;
  slotBits = 32 - clz(capacity + (capacity >> 2) + 1);
  slots = zeros<i32>(1 << slotBits);
  keys = zeros<u64>(2 * (capacity + 1));
}

/** The length of the UTF-8 sequence at an address. A byte that starts none counts as a character. */
function sequenceLength(at: usize): i32 {
  const length = clz(~(i32(load<u8>(at)) << 24));
  if (length < 2 || length > 4) return 1;
  for (let i = 1; i < length; i++) if ((load<u8>(at + i) & 0xc0) !== 0x80) return 1;
  return length;
}

/**
 * Writes the numbers of a text's runs to `output` from `count` on, and returns the new count. A run that has no
 * number gets one if `learn` is set, and is left out otherwise.
 */
export function listRuns(text: usize, learn: bool, output: StaticArray<i32>, count: i32): i32 {
  const table = slots;
  const known = keys;
  const shift = u64(64 - slotBits);
  const lastSlot = (1 << slotBits) - 1;
  let front: u64 = 0;
  let back: u64 = 0;
  for (let seen = 1, character: u32; (character = load<u8>(text)); seen++) {
    if (character < 0x80 || !isUtf8) text++;
    else {
      const length = sequenceLength(text);
      character = load<u32>(text) << (32 - 8 * length);
      text += length;
    }
    front = (front << 32) | (back >> 32);
    back = (back << 32) | character;
    if (seen < RUN_LENGTH) continue;

    let slot = i32((front * HASH_FRONT + back * HASH_BACK) >> shift);
    let run = table[slot];
    while (run && (known[2 * run] ^ front) | (known[2 * run + 1] ^ back)) {
      slot = (slot + 1) & lastSlot;
      run = table[slot];
    }
    if (learn && !run) {
      table[slot] = run = ++runCount;
      known[2 * run] = front;
      known[2 * run + 1] = back;
    }
    output[count] = run;
    count += i32(run !== 0);
  }
  return count;
}
