import { readCharset, fail, headerText, type Catalog, type Message } from '@msgkit/catalog-core';
import { charsetNamed, UTF8 } from '@msgkit/charsets';
import type { Arrangement } from './arrange.js';
import {
  encodeDependent,
  encodeFixed,
  isSystemDependent,
  type DependentString,
  type Pair,
} from './encode.js';
import { hashTableSize } from './hash.js';
import { Image } from './image.js';
import * as layout from './layout.js';
import { WORD } from './layout.js';
import { compiledMessages, type CompileOptions } from './select.js';

/** How `compileMo` lays the file out. No layout changes what a program finds in it. */
export interface CompileMoOptions extends CompileOptions {
  /** Start each string at a multiple of this many bytes. The default is 1. */
  readonly alignment?: number | undefined;
  /** The default is `little`. */
  readonly endianness?: 'little' | 'big' | undefined;
  /** `false` leaves the hash table out, unless system-dependent strings need it. */
  readonly hash?: boolean | undefined;
}

/** Where each table starts, in the file's order. */
interface Offsets {
  readonly stringRows: number;
  readonly hashTable: number;
  readonly segmentRows: number;
  readonly descriptorRows: number;
  readonly descriptors: number;
  readonly strings: number;
}

const ROW = 2 * WORD;

/** Everywhere in the file, all the keys come before all the translations. */
function keysThenTranslations<Side>(pairs: readonly Pair<Side>[]): Side[] {
  return pairs.map(({ key }) => key).concat(pairs.map(({ translation }) => translation));
}

function descriptorSize({ pieces }: DependentString): number {
  return WORD + pieces.length * ROW;
}

function plan(
  fixedCount: number,
  dependent: readonly Pair<DependentString>[],
  hashSize: number,
  segmentCount: number,
): Offsets {
  const stringRows = WORD + (dependent.length > 0 ? layout.DEPENDENT_TRANSLATION_TABLE : layout.HASH_TABLE);
  const hashTable = stringRows + 2 * fixedCount * ROW;
  const segmentRows = hashTable + hashSize * WORD;
  const descriptorRows = segmentRows + segmentCount * ROW;
  const descriptors = descriptorRows + 2 * dependent.length * WORD;
  const strings = keysThenTranslations(dependent).reduce(
    (at, text) => at + descriptorSize(text),
    descriptors,
  );
  return { stringRows, hashTable, segmentRows, descriptorRows, descriptors, strings };
}

function writeFixed(image: Image, offsets: Offsets, { bytes, starts, hashTable }: Arrangement): void {
  const count = starts.length >> 1;
  image.setWord(layout.COUNT, count);
  image.setWord(layout.KEY_TABLE, offsets.stringRows);
  image.setWord(layout.TRANSLATION_TABLE, offsets.stringRows + count * ROW);
  image.addStrings(offsets.stringRows, bytes, starts);
  image.setWord(layout.HASH_SIZE, hashTable.length);
  image.setWord(layout.HASH_TABLE, offsets.hashTable);
  image.setWords(offsets.hashTable, hashTable);
}

function writeSegments(image: Image, offsets: Offsets, names: readonly string[]): void {
  // A C library too old for the `I` flag must refuse the file, so that flag raises the major revision as well.
  image.setWord(layout.REVISION, names.includes('I') ? 0x10001 : 1);
  image.setWord(layout.SEGMENT_COUNT, names.length);
  image.setWord(layout.SEGMENT_TABLE, offsets.segmentRows);
  names.forEach((name, index) => {
    const bytes = UTF8.encode(`${name}\0`);
    image.setWords(offsets.segmentRows + index * ROW, [bytes.length, image.addString(bytes)]);
  });
}

function writeDependent(
  image: Image,
  offsets: Offsets,
  dependent: readonly Pair<DependentString>[],
  names: readonly string[],
): void {
  image.setWord(layout.DEPENDENT_COUNT, dependent.length);
  image.setWord(layout.DEPENDENT_KEY_TABLE, offsets.descriptorRows);
  image.setWord(layout.DEPENDENT_TRANSLATION_TABLE, offsets.descriptorRows + dependent.length * WORD);
  let descriptor = offsets.descriptors;
  keysThenTranslations(dependent).forEach((text, index) => {
    image.setWord(offsets.descriptorRows + index * WORD, descriptor);
    text.pieces.forEach((piece, position) => {
      if (position === 0) image.setWord(descriptor, image.addString(piece));
      else image.extendString(piece);
      const name = text.segments[position];
      image.setWords(descriptor + WORD + position * ROW, [
        piece.length,
        name ? names.indexOf(name) : layout.NO_SEGMENT,
      ]);
    });
    descriptor += descriptorSize(text);
  });
}

/**
 * Compiles a catalog to the bytes that GNU's msgfmt writes, in the charset that its header declares. Untranslated,
 * fuzzy and obsolete messages are left out. It runs none of msgfmt's checks.
 */
export function compileMo(catalog: Catalog, options: CompileMoOptions = {}): Uint8Array {
  const { alignment = 1, endianness = 'little', hash = true } = options;
  if (!Number.isInteger(alignment) || alignment < 1)
    fail('invalid-alignment', `the alignment must be a whole number from 1 up, not ${alignment}`);

  const messages = compiledMessages(catalog, options);
  const charset = charsetNamed(readCharset(headerText(messages)));
  const fixed: Message[] = [];
  // Unlike the fixed strings, these keep their order.
  const dependent: Pair<DependentString>[] = [];
  for (let index = 0; index < messages.length; index++) {
    if (isSystemDependent(messages[index]!)) dependent.push(encodeDependent(messages[index]!, charset));
    else fixed.push(messages[index]!);
  }
  const names = [
    ...new Set(dependent.flatMap(({ key, translation }) => [...key.segments, ...translation.segments])),
  ];
  // The C library adds the system-dependent strings to the hash table when it loads them, so they need one, with room.
  const hashSize = hash || dependent.length > 0 ? hashTableSize(messages.length) : 0;
  const offsets = plan(fixed.length, dependent, hashSize, names.length);

  const image = new Image(offsets.strings, alignment);
  image.setWord(0, layout.MAGIC);
  writeFixed(image, offsets, encodeFixed(fixed, charset, hashSize));
  if (dependent.length > 0) {
    writeSegments(image, offsets, names);
    writeDependent(image, offsets, dependent, names);
  }
  return image.toBytes(endianness === 'little');
}
