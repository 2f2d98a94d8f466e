import type { Reference } from '@msgkit/catalog-core';
import { append } from './append.js';

/** A word, or a file name with spaces, which later GNU versions put between U+2068 and U+2069. */
const WORD = /\u2068[^\u2068\u2069]*\u2069[^ \t]*|[^ \t]+/g;
const DIGITS = /^\d+$/;

function lineNumber(digits: string | undefined): number | undefined {
  return digits !== undefined && DIGITS.test(digits) && Number.isSafeInteger(Number(digits))
    ? Number(digits)
    : undefined;
}

/** A line of nothing but `file` and `file:line`, one space apart, as nearly all are. */
const PLAIN_LINE = /^:(?: [^ \t:\u2068]+(?::\d{1,9})?){1,999}$/;

function readPlainReferences(text: string, earlier: Reference[] | undefined): Reference[] | undefined {
  let references = earlier;
  let colon = text.indexOf(':', 2);
  for (let start = 2; start < text.length;) {
    const space = text.indexOf(' ', start);
    const end = space < 0 ? text.length : space;
    if (colon >= 0 && colon < end) {
      references = append(references, {
        file: text.slice(start, colon),
        line: Number(text.slice(colon + 1, end)),
      });
      colon = text.indexOf(':', end);
    } else {
      references = append(references, { file: text.slice(start, end), line: undefined });
    }
    start = end + 1;
  }
  return references;
}

/** Adds the references on one line, from its `:` on, to the `earlier` ones. GNU allows spaces on either side of the colon. */
export function readReferences(text: string, earlier: Reference[] | undefined): Reference[] | undefined {
  if (PLAIN_LINE.test(text)) return readPlainReferences(text, earlier);
  const references = earlier ?? [];
  const words = text.slice(1).match(WORD) ?? [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i] ?? '';
    const next = words[i + 1];
    const colon = word.lastIndexOf(':');
    let file = word;
    let line: number | undefined;
    if (next === ':' && (line = lineNumber(words[i + 2])) !== undefined) {
      i += 2;
    } else if (next?.startsWith(':') && (line = lineNumber(next.slice(1))) !== undefined) {
      i++;
    } else if (colon === word.length - 1 && (line = lineNumber(next)) !== undefined) {
      file = word.slice(0, colon);
      i++;
    } else if (colon > 0 && (line = lineNumber(word.slice(colon + 1))) !== undefined) {
      file = word.slice(0, colon);
    }
    references.push({ file, line });
  }
  return references;
}
