import type { Escaper } from './escape.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

const BACKSLASH = 0x5c;

function isOctalDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x37;
}

/** The length of the escape that starts at `index`. */
function escapeLength(escaped: string, index: number): number {
  return isOctalDigit(escaped.charCodeAt(index + 1)) ? 4 : 2;
}

/**
 * Marks the places in an escaped line before which GNU never breaks: inside an escape, inside a format directive, and
 * before a final `\n`. `directives` holds offsets into `line`, the text before it was escaped.
 */
export function protectedBreaks(
  line: string,
  escaped: string,
  directives: readonly Span[],
  escaper: Escaper,
): Uint8Array {
  const marks = new Uint8Array(escaped.length);
  for (let at = escaped.indexOf('\\'); at >= 0;) {
    const end = at + escapeLength(escaped, at);
    marks.fill(1, at + 1, end);
    at = escaped.charCodeAt(end) === BACKSLASH ? end : escaped.indexOf('\\', end);
  }
  if (line.endsWith('\n')) marks[escaped.length - 2] = 1;

  let offset = 0;
  let escapedOffset = 0;
  const advanceTo = (target: number): number => {
    escapedOffset +=
      escaped.length === line.length ? target - offset : escaper.escape(line.slice(offset, target)).length;
    offset = target;
    return escapedOffset;
  };
  for (const { start, end } of directives) {
    const from = start < 0 ? 0 : advanceTo(start) + 1;
    marks.fill(1, from, advanceTo(Math.min(end, line.length)));
  }
  return marks;
}
