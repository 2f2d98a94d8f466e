// The current line of a string, escaped and with its `\n`, as in src/write/paragraphs.ts.

import { MAX_UNITS } from '../../src/write/kernel-layout';
import { BACKSLASH, codePointIn, DELETE, NEWLINE, QUOTE, SPACE } from './characters';
import { isInsideDirective } from './host';
import { OVERRUN } from './page';

/** There are zeros before and after it. */
export const units = memory.data(4 * MAX_UNITS + 2 * OVERRUN, 16) + OVERRUN;
/** For each of its units, the offset in the string of the character that it comes from. */
const offsets = memory.data(4 * MAX_UNITS + OVERRUN, 16);

export let length = 0;
/** Whether it is all printable ASCII. */
export let isNarrow = false;
export let isLast = false;

let source: usize = 0;
let sourceLength = 0;
let nextOffset = 0;
let endsInNewline = false;
let guardedMark = 0;

export const UNGUARDED = -1;

export function unitAt(index: i32): i32 {
  return load<u16>(units + 2 * index);
}

export function codePointAt(index: i32): i32 {
  return codePointIn(units + 2 * index);
}

/** Starts on the string between two addresses. `mark` is its number if it may hold directives. */
export function startString(from: usize, to: usize, mark: i32): void {
  source = from;
  sourceLength = i32(to - from) >> 1;
  nextOffset = 0;
  guardedMark = mark;
  advance();
}

const ESCAPE_LETTERS = 'abtnvfr';
const FIRST_LETTER_VALUE = 7;

/** What stands after the backslash that escapes a unit, or 0 if it needs none. */
function escapeLetter(unit: i32): i32 {
  if (unit === QUOTE || unit === BACKSLASH) return unit;
  const letter = u32(unit - FIRST_LETTER_VALUE);
  return letter < u32(ESCAPE_LETTERS.length) ? ESCAPE_LETTERS.charCodeAt(letter) : 0;
}

function lanesOf(chunk: v128, unit: i32): v128 {
  return i16x8.eq(chunk, i16x8.splat(i16(unit)));
}

/** Moves on to the next line. */
export function advance(): void {
  let offset = nextOffset;
  let count = 0;
  let narrow = true;
  let newline = false;
  while (offset < sourceLength && !newline) {
    const chunk = v128.load(source + 2 * offset);
    v128.store(units + 2 * count, chunk);
    v128.store(offsets + 2 * count, i16x8.add(i16x8.splat(i16(offset)), i16x8(0, 1, 2, 3, 4, 5, 6, 7)));
    const controls = i16x8.lt_u(chunk, i16x8.splat(i16(SPACE)));
    const stops = i16x8.bitmask(v128.or(controls, v128.or(lanesOf(chunk, QUOTE), lanesOf(chunk, BACKSLASH))));
    const plain = min(ctz(stops | 0x100), sourceLength - offset);
    if (ctz(i16x8.bitmask(i16x8.ge_u(chunk, i16x8.splat(i16(DELETE))))) < plain) narrow = false;
    offset += plain;
    count += plain;
    if (plain === 8 || offset === sourceLength) continue;

    const unit = unitAt(count);
    const letter = escapeLetter(unit);
    if (letter) {
      store<u16>(units + 2 * count++, BACKSLASH);
      store<u16>(units + 2 * count, letter);
      store<u16>(offsets + 2 * count, offset);
    } else narrow = false;
    newline = unit === NEWLINE;
    offset++;
    count++;
  }
  store<u32>(units + 2 * count, 0);
  length = count;
  isNarrow = narrow;
  isLast = offset === sourceLength;
  endsInNewline = newline;
  nextOffset = offset;
}

/** No line ends before a final `\n`, inside an escape, or inside a format directive. */
export function isProtected(index: i32): bool {
  if (endsInNewline && index === length - 2) return true;
  const offset = load<u16>(offsets + 2 * index);
  if (offset === load<u16>(offsets + 2 * (index - 1))) return true;
  return guardedMark !== UNGUARDED && isInsideDirective(guardedMark, offset);
}
