// The table of a `--java2` class: open addressing with double hashing over Java's `String.hashCode`. Its size is the one
// with the lowest cost, and the weights below are those that reproduce GNU's choices.

const COST_PER_COLLIDING_KEY = 6;
const COST_PER_EXTRA_PROBE = 3;
const MAX_SLOTS_PER_KEY = 3;

export interface HashTable {
  readonly size: number;
  /** The slot of each key. */
  readonly slots: Int32Array;
  readonly hasCollisions: boolean;
}

function hashCode(key: string): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++) hash = (Math.imul(hash, 31) + key.charCodeAt(at)) | 0;
  return hash & 0x7fffffff;
}

/** Whether some step would lead the search for an absent key round a cycle of full slots for ever. */
function hasFullCycle(takenAt: Int32Array, size: number): boolean {
  for (let step = 1; step < size; step++) {
    if (size % step !== 0) continue;
    for (let start = 0; start < step; start++) {
      let slot = start;
      while (slot < size && takenAt[slot] === size) slot += step;
      if (slot >= size) return true;
    }
  }
  return false;
}

/**
 * Places the keys in a table of one size, and returns its cost, or `Infinity` once that reaches `limit`. A slot is taken
 * if `takenAt` holds this size there, which saves clearing it between sizes.
 */
function place(
  hashes: Int32Array,
  size: number,
  limit: number,
  takenAt: Int32Array,
  slots: Int32Array,
): number {
  let cost = size;
  for (let key = 0; key < hashes.length; key++) {
    const hash = hashes[key] ?? 0;
    let slot = hash % size;
    if (takenAt[slot] === size) {
      if (size % 2 === 0) return Infinity;
      const step = 1 + (hash % (size - 2));
      const first = slot;
      cost += COST_PER_COLLIDING_KEY;
      do {
        slot += step;
        if (slot >= size) slot -= size;
        cost += COST_PER_EXTRA_PROBE;
        if (slot === first || cost >= limit) return Infinity;
      } while (takenAt[slot] === size);
    }
    takenAt[slot] = size;
    slots[key] = slot;
  }
  return cost > size && hasFullCycle(takenAt, size) ? Infinity : cost;
}

/** Lays out at least one key. */
export function layOutKeys(keys: readonly string[]): HashTable {
  const hashes = Int32Array.from(keys, hashCode);
  const largest = MAX_SLOTS_PER_KEY * keys.length;
  const takenAt = new Int32Array(largest);
  const slots = new Int32Array(keys.length);
  let best = { size: largest, slots, hasCollisions: true };
  let lowest = Infinity;
  for (let size = keys.length; size <= largest && size < lowest; size++) {
    const cost = place(hashes, size, lowest, takenAt, slots);
    if (cost >= lowest) continue;
    lowest = cost;
    best = { size, slots: slots.slice(), hasCollisions: cost > size };
  }
  return best;
}
