import type { Metrics } from './characters.js';
import { canBreakBefore } from './opportunities.js';

/** A piece of text to fill lines with. */
export interface Paragraph {
  readonly text: string;
  readonly metrics: Metrics;
  /** Whether a break before this index is ruled out, whatever Unicode says. */
  isProtected(index: number, lineStart: number): boolean;
}

/** GNU counts columns afresh after a Unicode line separator, though it starts no new line there. */
function isLineSeparator(codePoint: number, metrics: Metrics): boolean {
  return (
    (codePoint === 0x85 || codePoint === 0x2028 || codePoint === 0x2029) &&
    metrics.breakClass(codePoint) === 'BK'
  );
}

/** The last opportunity up to the character that overflows, or else the first one or the line separator after it. */
function breakAround(paragraph: Paragraph, lineStart: number, overflow: number): number {
  const { text, metrics } = paragraph;
  for (let index = overflow; index > lineStart; index--) {
    if (canBreakBefore(text, index, lineStart, metrics) && !paragraph.isProtected(index, lineStart))
      return index;
  }
  for (let index = overflow + 1; index < text.length; index++) {
    if (isLineSeparator(text.charCodeAt(index), metrics)) return index;
    if (canBreakBefore(text, index, lineStart, metrics) && !paragraph.isProtected(index, lineStart))
      return index;
  }
  return text.length;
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
    } else if (isLineSeparator(codePoint, metrics)) {
      used = 0;
      lineStart = index + 1;
    } else {
      used += metrics.width(codePoint);
    }
    if (used <= width) {
      index += codePoint > 0xffff ? 2 : 1;
      continue;
    }
    index = breakAround(paragraph, lineStart, index);
    if (!isLineSeparator(text.charCodeAt(index), metrics)) return index;
  }
  return text.length;
}
