import type { Reference } from '@msgkit/catalog-core';

/** A word, or a file name with spaces, which later GNU versions put between U+2068 and U+2069. */
const WORD = /\u2068[^\u2068\u2069]*\u2069[^ \t]*|[^ \t]+/g;
const DIGITS = /^\d+$/;

function lineNumber(digits: string | undefined): number | undefined {
  return digits !== undefined && DIGITS.test(digits) && Number.isSafeInteger(Number(digits))
    ? Number(digits)
    : undefined;
}

/** Adds the references on one line, from its `:` on, to the `earlier` ones. GNU allows spaces on either side of the colon. */
export function readReferences(text: string, earlier: Reference[] | undefined): Reference[] | undefined {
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
