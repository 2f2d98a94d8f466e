/** A slot has the hash of a word, and its place among the words plus one. */
const SLOT_SIZE = 2;
const LEAST_SLOTS = 1 << 12;

/** Nothing depends on the order of the slots, so no file can be made to crowd them. */
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(word: string): number {
  let hash = SEED;
  for (let at = 0; at < word.length; at++) {
    hash = Math.imul(hash ^ word.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/**
 * Maps words to numbers, by linear probing. With a million words it is several times as fast as a `Map`, which visits
 * each word in a bucket, wherever in memory that lies.
 */
export class WordTable {
  #slots = new Int32Array(SLOT_SIZE * LEAST_SLOTS);
  readonly #words: string[] = [];
  readonly #numbers: number[] = [];

  get(word: string): number | undefined {
    const hash = hashOf(word);
    const slots = this.#slots;
    const mask = slots.length - SLOT_SIZE;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + SLOT_SIZE) & mask) {
      const place = slots[slot + 1]! - 1;
      if (slots[slot] === hash && this.#words[place] === word) return this.#numbers[place];
    }
    return undefined;
  }

  /** Takes a word that is not in the table yet. */
  add(word: string, number: number): void {
    this.#numbers.push(number);
    const count = this.#words.push(word);
    if (2 * SLOT_SIZE * count > this.#slots.length) this.#grow();
    this.#place(hashOf(word), count);
  }

  #place(hash: number, entry: number): void {
    const slots = this.#slots;
    const mask = slots.length - SLOT_SIZE;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + SLOT_SIZE) & mask;
    slots[slot] = hash;
    slots[slot + 1] = entry;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += SLOT_SIZE)
      if (old[slot + 1] !== 0) this.#place(old[slot]!, old[slot + 1]!);
  }
}
