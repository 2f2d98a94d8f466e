/** Five bits hold a letter, so that two small integers hold a word of up to twelve. */
const LETTERS_IN_HALF = 6;

/** A slot has the two halves of a word and its number. */
const SLOT_SIZE = 3;
const SLOT_BITS = { least: 10, most: 18 };

export const SPACE = 0x20;
const COMMA = 0x2c;
const NEWLINE = 0x0a;

/**
 * Remembers a number for words of ASCII letters, whatever their case, and finds it where a word stands in a text. Most
 * terms are such words, and this is several times as fast as cutting each out and asking a `Map`. A word has one slot,
 * and loses it to the next that needs it.
 */
export class WordCache {
  readonly #slots: Int32Array;
  readonly #shift: number;
  #low = 0;
  #high = 0;
  #slot = 0;

  constructor(expectedWords: number) {
    const bits = Math.min(Math.max(33 - Math.clz32(expectedWords), SLOT_BITS.least), SLOT_BITS.most);
    this.#slots = new Int32Array(SLOT_SIZE << bits);
    this.#shift = 32 - bits;
  }

  /** Turns to the plain word that starts at a place, and returns its end. That is `start` if there is no such word. */
  read(text: string, start: number): number {
    const { length } = text;
    let low = 0;
    let high = 0;
    let end = start;
    for (; end < length; end++) {
      const code = text.charCodeAt(end);
      if (code === SPACE || code === COMMA || code === NEWLINE) break;
      const letter = (code | 0x20) - 0x60;
      if (letter < 1 || letter > 26 || end - start === 2 * LETTERS_IN_HALF) return start;
      if (end - start < LETTERS_IN_HALF) low = (low << 5) | letter;
      else high = (high << 5) | letter;
    }
    this.#low = low;
    this.#high = high;
    this.#slot = SLOT_SIZE * (Math.imul(low ^ (high << 2), 0x9e3779b1) >>> this.#shift);
    return end;
  }

  /** The number of the word that was last read, or -1. */
  get(): number {
    const slots = this.#slots;
    const slot = this.#slot;
    return slots[slot] === this.#low && slots[slot + 1] === this.#high ? slots[slot + 2]! : -1;
  }

  set(number: number): void {
    this.#slots[this.#slot] = this.#low;
    this.#slots[this.#slot + 1] = this.#high;
    this.#slots[this.#slot + 2] = number;
  }
}
