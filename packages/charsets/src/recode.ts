import type { Charset } from './charset.js';
import { withoutVariantMarks } from './variants.js';

function substitute(text: string, replacements: Charset['readsAs']): string {
  let result = text;
  for (const character in replacements)
    result = result.replaceAll(character, replacements[character] ?? character);
  return result;
}

/**
 * What a text that was read in one charset becomes when GNU converts it to another. That is the same text, but for a
 * few characters of East Asian charsets: see `Charset.readsAs` and `Charset.writesAs`.
 */
export function recode(text: string, from: Charset, to: Charset): string {
  return from.name === to.name
    ? text
    : substitute(substitute(withoutVariantMarks(text), from.readsAs), to.writesAs);
}

/** The first character of a text that a charset lacks. */
export function findUnencodable(charset: Charset, text: string): string | undefined {
  if (charset.encode(text)) return undefined;
  let previous = '';
  for (const character of text) {
    // BIG5-HKSCS has two accents that it can write only with the letter before them.
    const joins = previous !== '' && charset.encode(previous + character) !== undefined;
    const standsAlone = charset.encode(character) !== undefined;
    if (!joins && !standsAlone) return character;
    previous = standsAlone ? character : '';
  }
  return undefined;
}
