import { fail } from '@msgkit/catalog-core';
import { WORD } from './layout.js';

const MAX_SIZE = 2 ** 32 - 1;

/** An MO file in the making: tables of words, whose size is known beforehand, and then the strings. */
export class Image {
  readonly #words: Uint32Array;
  readonly #alignment: number;
  readonly #strings: { readonly at: number; readonly bytes: Uint8Array }[] = [];
  #size: number;

  constructor(tableBytes: number, alignment: number) {
    this.#words = new Uint32Array(tableBytes / WORD);
    this.#alignment = alignment;
    this.#size = tableBytes;
  }

  setWord(at: number, word: number): void {
    this.#words[at / WORD] = word;
  }

  setWords(at: number, words: ArrayLike<number>): void {
    this.#words.set(words, at / WORD);
  }

  /** Appends a string at the next aligned offset, which it returns. */
  addString(bytes: Uint8Array): number {
    this.#size = Math.ceil(this.#size / this.#alignment) * this.#alignment;
    return this.extendString(bytes);
  }

  /** Appends strings that lie end to end in `bytes`, and lists the length and offset of each in the table at `table`. */
  addStrings(table: number, bytes: Uint8Array, starts: Uint32Array): void {
    // Without padding between them, they are copied in one piece.
    const base = this.#alignment === 1 ? this.extendString(bytes) : undefined;
    for (let index = 0, word = table / WORD; index < starts.length - 1; index++) {
      const start = starts[index] ?? 0;
      const end = starts[index + 1] ?? 0;
      this.#words[word++] = end - start - 1;
      this.#words[word++] = base === undefined ? this.addString(bytes.subarray(start, end)) : base + start;
    }
  }

  /** Appends bytes with no padding before them, and returns their offset. */
  extendString(bytes: Uint8Array): number {
    const at = this.#size;
    this.#strings.push({ at, bytes });
    this.#size += bytes.length;
    return at;
  }

  toBytes(littleEndian: boolean): Uint8Array {
    if (this.#size > MAX_SIZE) fail('mo-too-large', 'an MO file cannot be larger than 4 GiB');
    const file = new Uint8Array(this.#size);
    const view = new DataView(file.buffer);
    const words = this.#words;
    new Uint32Array(file.buffer, 0, words.length).set(words);
    // The first word shows whether the machine's byte order is the wrong one.
    if (view.getUint32(0, littleEndian) !== words[0])
      words.forEach((word, index) => view.setUint32(index * WORD, word, littleEndian));
    for (const { at, bytes } of this.#strings) file.set(bytes, at);
    return file;
  }
}
