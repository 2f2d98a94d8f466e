// Takes an MO file apart without decoding it. The runtime bundles this file, so keep it small.
import * as layout from './layout.js';
import { WORD } from './layout.js';

/** One message as an MO file holds it. A NUL separates the msgid from its plural, and one form from the next. */
export interface MoEntry {
  readonly key: Uint8Array;
  readonly translation: Uint8Array;
  /** Whether it has a segment such as `<PRIu64>`, which is spelled here as in a PO file. */
  readonly systemDependent: boolean;
}

/** Entries may share strings, but a file that unfolds to this many times its size is out to exhaust memory. */
const MAX_GROWTH = 64;

function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new RangeError(fault);
}

/** Whether bytes start like an MO file, in either byte order. */
export function isMo(bytes: Uint8Array): boolean {
  return /^(222,18,4,149|149,4,18,222)$/.test(bytes.subarray(0, WORD).join());
}

/** The entries of an MO file in its own order. Throws a `RangeError` that says what is wrong with a bad file. */
export function readMoEntries(bytes: Uint8Array): MoEntry[] {
  check(isMo(bytes), 'not an MO file');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = view.getUint32(0, true) === layout.MAGIC;
  let allowance = bytes.length * MAX_GROWTH;

  function claim(at: number, length: number): number {
    check(at + length <= bytes.length, 'the file is truncated, or points outside itself');
    check((allowance -= length) >= 0, 'the strings overlap too much');
    return at;
  }
  const word = (at: number): number => view.getUint32(claim(at, WORD), littleEndian);
  const slice = (at: number, length: number): Uint8Array => bytes.subarray(claim(at, length), at + length);

  /** Finds the table that a word of the header points to, and gives the offset of each row. */
  function table(countField: number, field: number, rowSize: number): number[] {
    const count = word(countField);
    const start = count && claim(word(field), count * rowSize);
    return Array.from({ length: count }, (_, row) => start + row * rowSize);
  }

  function withoutNul(text: Uint8Array): Uint8Array {
    check(text[text.length - 1] === 0, 'a string does not end in NUL');
    return text.subarray(0, -1);
  }

  function read(
    countField: number,
    keyField: number,
    rowSize: number,
    readString: (row: number) => Uint8Array,
  ): MoEntry[] {
    // The word that points to the translations follows the one that points to the keys.
    const translations = table(countField, keyField + WORD, rowSize);
    return table(countField, keyField, rowSize).map((row, index) => ({
      key: withoutNul(readString(row)),
      translation: withoutNul(readString(translations[index] ?? 0)),
      systemDependent: countField === layout.DEPENDENT_COUNT,
    }));
  }

  const revision = word(layout.REVISION);
  check(revision >>> 16 < 2, 'the revision of the format is unknown');
  const entries = read(layout.COUNT, layout.KEY_TABLE, 2 * WORD, (row) =>
    slice(word(row + WORD), word(row) + 1),
  );
  for (const row of table(layout.HASH_SIZE, layout.HASH_TABLE, WORD))
    check(word(row) <= entries.length, 'the hash table points outside the strings');
  if ((revision & 0xffff) === 0) return entries;

  const segments = table(layout.SEGMENT_COUNT, layout.SEGMENT_TABLE, 2 * WORD).map((row) => {
    const name = withoutNul(slice(word(row + WORD), word(row)));
    // The flag `I` stands bare, and a macro between angle brackets.
    return name.length > 1 ? [0x3c, ...name, 0x3e] : name;
  });

  /** A descriptor holds the offset of the fixed text, and then for each piece of it a length and a segment. */
  function assemble(row: number): Uint8Array {
    const text: number[] = [];
    for (let at = word(row), start = word(at); ; at += 2 * WORD) {
      const piece = slice(start, word(at + WORD));
      start += piece.length;
      for (const byte of piece) text.push(byte);
      if (word(at + 2 * WORD) === layout.NO_SEGMENT) return Uint8Array.from(text);
      const segment = segments[word(at + 2 * WORD)];
      check(segment, 'a string names a segment that is not there');
      claim(0, segment.length);
      for (const byte of segment) text.push(byte);
    }
  }
  return entries.concat(read(layout.DEPENDENT_COUNT, layout.DEPENDENT_KEY_TABLE, WORD, assemble));
}

/** The text of the header entry. It is read as UTF-8, which is enough to find the ASCII that names its charset. */
export function findMoHeader(entries: readonly MoEntry[]): string {
  return new TextDecoder().decode(entries.find(({ key }) => key.length === 0)?.translation);
}
