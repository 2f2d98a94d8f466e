// Tells whether the keys of a file are all different, by their hashes in a table with linear probing.

/** 2^64 divided by the golden ratio. */
const HASH_FACTOR: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

const MAX_SLOTS = 1 << 20;
/** Few files have entries of under twice this size, and so fill over half of the table. */
const BYTES_PER_SLOT = 24;

const table = memory.data(8 * MAX_SLOTS, 16);
let slots = 0;
let count = 0;

/** If this is not set, keys may still be all different. */
export let distinct = false;

export function forgetKeys(fileBytes: i32): void {
  slots = min(fileBytes / BYTES_PER_SLOT + 16, MAX_SLOTS);
  memory.fill(table, 0, 8 * slots);
  count = 0;
  distinct = true;
}

export function hashOf(start: usize, end: usize): u64 {
  let hash: u64 = 0;
  for (let at = start; at < end; at += 8) {
    const excessBits = 8 * max(i32(at + 8 - end), 0);
    hash = (rotl<u64>(hash, 29) ^ (load<u64>(at) << excessBits)) * HASH_FACTOR;
  }
  return hash | 1;
}

export function addKey(hash: u64): void {
  if (4 * ++count > 3 * slots) distinct = false;
  for (let slot = i32(((hash >> 32) * slots) >> 32); distinct; slot = (slot + 1) % slots) {
    const held = load<u64>(table + 8 * slot);
    if (held === hash) distinct = false;
    if (held) continue;
    store<u64>(table + 8 * slot, hash);
    return;
  }
}
