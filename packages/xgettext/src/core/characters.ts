// What the scanners share at the level of characters.
import { rawByte } from '@msgkit/charsets';

export const NEWLINE = 0x0a;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const APOSTROPHE = 0x27;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const BACKQUOTE = 0x60;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/** A space, a tab or a form feed. */
export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x0c;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** An ASCII letter, a digit or an underscore. */
export function isWordCharacter(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f || isDigit(code);
}

export function endOfWord(text: string, from: number): number {
  let end = from;
  while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++;
  return end;
}

/** Where a sticky pattern ends when it is tried at `from`, or `from` if it does not match. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** The offset of the first `quote` or `stop` that no backslash escapes, or the length of the text. */
export function findUnescaped(text: string, from: number, quote: number, stop = quote): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote || code === stop) return at;
    if (code === BACKSLASH) at++;
  }
  return text.length;
}

/** An escape that names a byte. Beyond ASCII, only the file's charset can say which character that is. */
export function escapedByte(value: number): string {
  const byte = value & 0xff;
  return byte < 0x80 ? String.fromCharCode(byte) : rawByte(byte);
}

/** The character with a code point, if there is one. */
export function escapedCharacter(point: number): string | undefined {
  return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
}

/** Reads a run of `\uXXXX` escapes as a whole, so that surrogates pair up. A lone one becomes U+FFFD. */
export function readUnitEscapes(run: string): string {
  const units = run.split('\\u').slice(1);
  return units
    .map((digits) => String.fromCharCode(parseInt(digits, 16)))
    .join('')
    .toWellFormed();
}
