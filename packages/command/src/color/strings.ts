import { CONTROL_ESCAPES, type FormatName } from '@msgkit/catalog-core';
import { findDirectives } from '@msgkit/format-strings';
import { span, type Markup } from './span.js';

const ESCAPE = /\\(?:[0-7]{3}|.)/gs;
const PIECE = /\\(?:[0-7]{3}|.)|[^\\]+|\\/gs;

/** One character for each escape, so that offsets in the result can be traced back. */
function unescape(text: string): string {
  return text.replace(ESCAPE, (escape) =>
    escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(1), 8))
      : (CONTROL_ESCAPES[escape.charAt(1)] ?? escape.charAt(1)),
  );
}

function markEscapes(text: string): Markup[] {
  return (text.match(PIECE) ?? []).map((piece) =>
    piece.startsWith('\\') ? span('escape-sequence', piece) : piece,
  );
}

/** The index in an escaped line that lies `count` characters of the string after `from`, or the line's end. */
function advance(line: string, from: number, count: number): [index: number, passed: number] {
  let index = from;
  let passed = 0;
  for (; passed < count && index < line.length; passed++)
    index += line[index] !== '\\' ? 1 : /[0-7]/.test(line.charAt(index + 1)) ? 4 : 2;
  return [index, passed];
}

/** Marks the escapes and directives in the lines of one string, as they stand between their quotes. */
export function markString(
  lines: readonly string[],
  format: FormatName | undefined,
  translated: boolean,
): Markup[][] {
  const directives = format ? findDirectives(format, lines.map(unescape).join(''), translated) : [];
  let next = 0;
  let offset = 0;
  return lines.map((line) => {
    const parts: Markup[][] = [];
    for (let index = 0; index < line.length;) {
      while ((directives[next]?.end ?? Infinity) <= offset) next++;
      const { start = Infinity, end = Infinity, valid } = directives[next] ?? {};
      const inside = start <= offset;
      const [stop, passed] = advance(line, index, (inside ? end : start) - offset);
      const children = markEscapes(line.slice(index, stop));
      parts.push(
        inside
          ? [{ className: valid ? 'format-directive' : 'invalid-format-directive', children }]
          : children,
      );
      index = stop;
      offset += passed;
    }
    return parts.flat();
  });
}
