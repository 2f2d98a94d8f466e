// Fills lines from the current paragraph, as src/wrap/fill.ts does.

import { classOf, DELETE, SPACE, widest, widthOf } from './characters';
import { BK } from './host';
import { canBreakBefore } from './opportunities';
import { codePointAt, isNarrow, isProtected, length, unitAt } from './paragraph';

function isLineSeparator(codePoint: i32): bool {
  return (codePoint === 0x85 || (codePoint | 1) === 0x2029) && classOf(codePoint) === BK;
}

function breakAround(lineStart: i32, overflow: i32): i32 {
  for (let index = overflow; index > lineStart; index--) {
    if (canBreakBefore(index, lineStart) && !isProtected(index)) return index;
  }
  for (let index = overflow + 1; index < length; index++) {
    if (isLineSeparator(unitAt(index)) || (canBreakBefore(index, lineStart) && !isProtected(index)))
      return index;
  }
  return length;
}

export function findLineEnd(start: i32, column: i32, width: i32): i32 {
  if (isNarrow) {
    const overflow = start + max(width - column, 0);
    return overflow >= length ? length : breakAround(start, overflow);
  }
  if (column + widest * (length - start) <= width) return length;

  let lineStart = start;
  let used = column;
  for (let index = start; index < length;) {
    const codePoint = codePointAt(index);
    if (codePoint >= SPACE && codePoint < DELETE) used++;
    else if (isLineSeparator(codePoint)) {
      used = 0;
      lineStart = index + 1;
    } else used += widthOf(codePoint);
    if (used <= width) {
      index += codePoint > 0xffff ? 2 : 1;
      continue;
    }
    index = breakAround(lineStart, index);
    if (!isLineSeparator(unitAt(index))) return index;
  }
  return length;
}
