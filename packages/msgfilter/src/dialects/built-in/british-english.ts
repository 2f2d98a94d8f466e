import type { Dialect } from '../dialect.js';
import { ACCELERATOR, keepAccelerator, matchCase, withoutAccelerator } from '../words.js';
import { britishSpellings } from './british-spellings.js';

const LATIN_WORD = new RegExp(`[A-Za-zÀ-ÖØ-öø-ɏ\\d]+(?:${ACCELERATOR}[A-Za-zÀ-ÖØ-öø-ɏ\\d]+)*`, 'g');

/** Any other word, such as `ColorSync` or `rgb2gray`, is a name. */
const ORDINARY_WORD = /^(?:[A-Z]?[a-z]+|[A-Z]+)$/;

export function britishEnglish(): Dialect {
  const spellings = britishSpellings();

  const respell = (marked: string): string => {
    const word = withoutAccelerator(marked);
    if (!ORDINARY_WORD.test(word)) return marked;
    const american = word.toLowerCase();
    const british = spellings.reduce(
      (text, [pattern, replacement]) => text.replace(pattern, replacement),
      american,
    );
    if (british === american) return marked;
    // `text_color` and `auto_initialize` are names: an accelerator seldom falls where a whole word begins.
    const tail = /^[a-z]{3,}_([a-z]{4,})$/i.exec(marked)?.[1];
    if (tail !== undefined && respell(tail) !== tail) return marked;
    return keepAccelerator(marked, matchCase(word, american, british));
  };

  const known = new Map<string, string>();
  const respellOnce = (word: string): string => {
    const result = known.get(word) ?? respell(word);
    known.set(word, result);
    return result;
  };
  return {
    language: 'en_GB',
    usesMsgid: 'if-untranslated',
    convert: (prose) => prose.replace(LATIN_WORD, respellOnce),
  };
}
