// Sets the `#:` lines, as `printReferences` in src/write/comments.ts does.

import { NO_LINE } from '../../src/write/kernel-layout';
import { COLON, DOT, HASH, NEWLINE, SLASH, SPACE, ZERO } from './characters';
import { copy, pageEnd, put } from './page';
import { utf8Length } from './utf8';

/** In bytes, and 0 outside a line of references. */
let column = 0;

function countDigits(number: i32): i32 {
  let digits = 1;
  for (let rest = number; rest > 9; rest /= 10) digits++;
  return digits;
}

function putNumber(number: i32, digits: i32): void {
  for (let i = 0; i < digits; i++) put(ZERO);
  for (let rest = number, at = pageEnd - 2; rest > 0; rest /= 10, at -= 2) store<u16>(at, ZERO + (rest % 10));
}

export function endReferences(): void {
  put(NEWLINE);
  column = 0;
}

/** Sets a reference, whose file name stands between two addresses. */
export function setReference(from: usize, to: usize, line: i32, width: i32): void {
  let start = from;
  while (start + 4 <= to && load<u16>(start) === DOT && load<u16>(start + 2) === SLASH) start += 4;
  const digits = countDigits(line);
  const length = 1 + utf8Length(start, to) + (line === NO_LINE ? 0 : 1 + digits);
  if (column > 0 && column + length > width) endReferences();
  if (column === 0) {
    put(HASH);
    put(COLON);
    column = 2;
  }
  column += length;
  put(SPACE);
  copy(start, to);
  if (line === NO_LINE) return;
  put(COLON);
  putNumber(line, digits);
}
