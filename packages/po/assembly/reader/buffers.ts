import { WINDOW_BYTES } from '../../src/read/kernel-layout';

/** Vector loops run past the end of what they read and write. */
const OVERRUN = 64;

/** A window of the file, with a NUL after it. */
export const input = memory.data(WINDOW_BYTES + OVERRUN, 16);

/** A record is less than four times as long as its entry. */
export const records = memory.data(4 * WINDOW_BYTES + OVERRUN, 16);

/** Texts in UTF-8, with a NUL after each. */
@unmanaged
export class Texts {
  start: usize;
  end: usize;
  /** The end of the texts of whole entries. */
  kept: usize;

  clear(start: usize): void {
    this.start = this.end = this.kept = start;
  }

  put(byte: u32): void {
    store<u8>(this.end++, byte);
  }

  /** Adds a whole text. */
  add(from: usize, to: usize): void {
    const end = this.end;
    for (let at: usize = 0; from + at < to; at += 16) v128.store(end + at, v128.load(from + at));
    this.end = end + to - from;
    this.put(0);
  }
}

// Programmers' texts are nearly always ASCII. Kept apart from translators', they become strings of one byte a character.
export const sources = changetype<Texts>(memory.data(offsetof<Texts>(), 16));
export const translations = changetype<Texts>(memory.data(offsetof<Texts>(), 16));

export function clearTexts(): void {
  sources.clear(memory.data(WINDOW_BYTES + OVERRUN, 16));
  translations.clear(memory.data(WINDOW_BYTES + OVERRUN, 16));
}

export function getField(record: usize, field: i32): i32 {
  return load<i32>(record + 4 * field);
}

export function setField(record: usize, field: i32, value: i32): void {
  store<i32>(record + 4 * field, value);
}

export function addToField(record: usize, field: i32, value: i32): void {
  setField(record, field, getField(record, field) + value);
}
