// Sets a string in lines, as src/write/strings.ts does.

import { TAB_STOP } from '../../src/write/kernel-layout';
import { NEWLINE, QUOTE, SPACE } from './characters';
import { findLineEnd } from './fill';
import { copy, put } from './page';
import { advance, isLast, length, units } from './paragraph';

function endLine(start: i32, end: i32): void {
  copy(units + 2 * start, units + 2 * end);
  put(QUOTE);
  put(NEWLINE);
}

/** Sets the string that has just been started. Its opening, at an address of the text, is on the page already. */
export function setString(
  opening: usize,
  openingLength: i32,
  prefixLength: i32,
  pageWidth: i32,
  indent: bool,
): void {
  const margin = indent ? TAB_STOP : prefixLength;
  const width = pageWidth - margin - 2;
  const firstColumn = openingLength - margin - 1;
  let end = findLineEnd(0, firstColumn, width);
  // A string starts on the keyword's line only if it ends there too.
  if (!indent && length > 0 && !(isLast && firstColumn <= width && end === length)) end = 0;
  for (let start = 0; ; end = findLineEnd(start, 0, width)) {
    endLine(start, end);
    start = end;
    if (end === length) {
      if (isLast) return;
      advance();
      start = 0;
    }
    copy(opening, opening + 2 * prefixLength);
    for (let column = prefixLength; column < margin; column++) put(SPACE);
    put(QUOTE);
  }
}
