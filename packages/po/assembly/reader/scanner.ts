// Splits a window into tokens, as src/read/scanner.ts does. Whatever that would report is `INVALID` here.

import { Texts } from './buffers';
import {
  BACKSLASH,
  BAR,
  byteAt,
  CLOSING_BRACKET,
  digitAt,
  findControl,
  HASH,
  lanesOf,
  NEWLINE,
  QUOTE,
  RETURN,
  SPACE,
  TAB,
  TILDE,
} from './characters';

export const INVALID = 0;
export const END = 1;
export const COMMENT = 2;
export const STRING = 3;
export const MSGCTXT = 4;
export const MSGID = 5;
export const MSGID_PLURAL = 6;
export const MSGSTR = 7;
export const MSGSTR_FORM = 8;
/** A token that stands behind `#~` or `#|` has these marks added. */
export const BEHIND_TILDE = 16;
export const BEHIND_BAR = 32;

export let token = INVALID;
export let line = 0;
export let lineStart: usize = 0;
/** Whether the token is the first on its line. */
export let startsLine = false;
/** The number in `msgstr[N]`. */
export let formIndex = 0;
/** Just past a keyword or the opening quote of a string, or at the end of a comment. */
export let position: usize = 0;

let marks = 0;
let windowEnd: usize = 0;

export function setWindowEnd(end: usize): void {
  windowEnd = end;
}

export function resumeAt(start: usize, number: i32): void {
  position = lineStart = start;
  line = number;
  marks = 0;
  next();
}

export function next(): void {
  let at = position;
  startsLine = at === lineStart;
  for (; ; at++) {
    const byte = byteAt(at);
    if (byte === NEWLINE) {
      line++;
      marks = 0;
      lineStart = at + 1;
      startsLine = true;
    } else if (byte === HASH && (byteAt(at + 1) === TILDE || byteAt(at + 1) === BAR)) {
      if (byteAt(at + 1) === TILDE) {
        marks |= BEHIND_TILDE;
        at++;
      }
      if (byteAt(at + 1) === BAR) {
        marks |= BEHIND_BAR;
        at++;
      }
    } else if (byte !== SPACE && byte !== TAB) break;
  }
  position = at + 1;
  if (byteAt(at) === QUOTE) token = STRING | marks;
  else if (byteAt(at) === HASH) token = at === lineStart ? scanComment() : INVALID;
  else token = at === windowEnd ? END : scanKeyword(at) | marks;
}

function scanComment(): i32 {
  let end = findControl(position);
  while (byteAt(end) === TAB) end = findControl(end + 1);
  position = end;
  return byteAt(end) === NEWLINE && byteAt(end - 1) !== BACKSLASH ? COMMENT : INVALID;
}

/** Moves past a word if it stands at an address. */
function accept(at: usize, word: string): bool {
  const length = word.length;
  for (let i = 0; i < length; i++)
    if (byteAt(at + i) !== load<u16>(changetype<usize>(word) + 2 * i)) return false;
  position = at + length;
  return true;
}

function scanKeyword(at: usize): i32 {
  if (accept(at, 'msgid ')) return MSGID;
  if (accept(at, 'msgstr ')) return MSGSTR;
  if (accept(at, 'msgctxt ')) return MSGCTXT;
  if (accept(at, 'msgid_plural ')) return MSGID_PLURAL;
  if (!accept(at, 'msgstr[') || digitAt(position) > 9 || byteAt(position + 1) !== CLOSING_BRACKET)
    return INVALID;
  formIndex = digitAt(position);
  position += 2;
  return MSGSTR_FORM;
}

const ESCAPE_LETTERS = 'abtnvfr';
const FIRST_LETTER_VALUE = 7;
const CONTEXT_SEPARATOR = 4;

/** The value of the escape after a backslash, or 0 if it is not an ordinary character of ASCII. */
function readEscape(): i32 {
  const letter = byteAt(position);
  let value = 0;
  for (const end = position + 3; position < end && digitAt(position) < 8; position++)
    value = 8 * value + digitAt(position);
  if (u32(letter - 0x30) < 8) return value < 0x80 && value !== CONTEXT_SEPARATOR ? value : 0;
  position++;
  if (letter === QUOTE || letter === BACKSLASH) return letter;
  for (let i = 0; i < ESCAPE_LETTERS.length; i++)
    if (ESCAPE_LETTERS.charCodeAt(i) === letter) return FIRST_LETTER_VALUE + i;
  return 0;
}

/** Copies bytes up to a quote, a backslash or one of the first control characters, and returns that one. */
function copyPlainBytes(texts: Texts): i32 {
  const from = position;
  const to = texts.end;
  let length: usize = 0;
  let stops = 0;
  for (; !stops; length += stops ? usize(ctz(stops)) : 16) {
    const bytes = v128.load(from + length);
    v128.store(to + length, bytes);
    const controls = i8x16.le_u(bytes, i8x16.splat(i8(RETURN)));
    stops = i8x16.bitmask(v128.or(controls, v128.or(lanesOf(bytes, QUOTE), lanesOf(bytes, BACKSLASH))));
  }
  texts.end = to + length;
  position = from + length + 1;
  return byteAt(from + length);
}

/** Adds the value of the current string to the last of the texts. */
export function readString(texts: Texts): bool {
  for (let stop = copyPlainBytes(texts); stop !== QUOTE; stop = copyPlainBytes(texts)) {
    const value = stop === BACKSLASH ? readEscape() : stop === TAB ? TAB : 0;
    if (!value) return false;
    texts.put(value);
  }
  return true;
}
