import type { Metrics } from './characters.js';
import { canBreakBefore } from './opportunities.js';

/** A piece of text to fill lines with. */
export interface Paragraph {
  readonly text: string;
  readonly metrics: Metrics;
  /** Whether a break before this index is ruled out, whatever Unicode says. */
  isProtected(index: number): boolean;
}

function isMandatoryBreak(codePoint: number): boolean {
  return codePoint === 0x85 || codePoint === 0x2028 || codePoint === 0x2029;
}

/** Where the line that begins at `start` ends. `column` is what already stands on it, out of `width` columns. */
export function findLineEnd(paragraph: Paragraph, start: number, column: number, width: number): number {
  const { text, metrics } = paragraph;
  let lineStart = start;
  let used = column;
  for (let index = start; index < text.length;) {
    const codePoint = text.codePointAt(index) ?? 0;
    if (codePoint >= 0x20 && codePoint < 0x7f) {
      used++;
    } else if (isMandatoryBreak(codePoint)) {
      // GNU counts columns afresh after a Unicode line separator, though it starts no new line there.
      used = 0;
      lineStart = index + 1;
    } else {
      used += metrics.width(codePoint);
    }
    if (used > width) {
      const end = breakAround(paragraph, lineStart, index);
      if (!isMandatoryBreak(text.charCodeAt(end))) return end;
      index = end;
    } else {
      index += codePoint > 0xffff ? 2 : 1;
    }
  }
  return text.length;
}

/** The last opportunity up to the character that overflows, or else the first one after it. */
function breakAround(paragraph: Paragraph, lineStart: number, overflow: number): number {
  const { text, metrics } = paragraph;
  const isOpportunity = (index: number): boolean =>
    canBreakBefore(text, index, lineStart, metrics) && !paragraph.isProtected(index);
  for (let index = overflow; index > lineStart; index--) {
    if (isOpportunity(index)) return index;
  }
  let index = overflow + 1;
  while (index < text.length && !isMandatoryBreak(text.charCodeAt(index)) && !isOpportunity(index)) index++;
  return index;
}
