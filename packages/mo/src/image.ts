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
    this.#words.forEach((word, index) => view.setUint32(index * WORD, word, littleEndian));
    for (const { at, bytes } of this.#strings) file.set(bytes, at);
    return file;
  }
}
