import { remembering } from '@msgkit/catalog-core';
import type { Dialect } from '../dialect.js';
import { ACCELERATOR, keepAccelerator, matchCase, withoutAccelerator } from '../words.js';
import { britishSpeller } from './british-spellings.js';

const CHARACTER = String.raw`[A-Za-zÀ-ÖØ-öø-ɏ\d]`;

/** No word of under four letters has a rule. */
const LATIN_WORD = new RegExp(`${CHARACTER}(?:${ACCELERATOR}?${CHARACTER}){3,}`, 'g');

/** Any other word, such as `ColorSync` or `rgb2gray`, is a name. */
const ORDINARY_WORD = /^(?:[A-Z]?[a-z]+|[A-Z]+)$/;

export function britishEnglish(): Dialect {
  const spell = britishSpeller();

  const respell = (marked: string): string => {
    const word = withoutAccelerator(marked);
    const american = word.toLowerCase();
    const british = spell(american);
    if (british === american || !ORDINARY_WORD.test(word)) return marked;
    // `text_color` and `auto_initialize` are names: an accelerator seldom falls where a whole word begins.
    const tail = /^[a-z]{3,}_([a-z]{4,})$/i.exec(marked)?.[1];
    if (tail !== undefined && respell(tail) !== tail) return marked;
    return keepAccelerator(marked, matchCase(word, american, british));
  };

  const respellOnce = remembering(respell);
  return {
    language: 'en_GB',
    usesMsgid: 'if-untranslated',
    convert: (prose) => prose.replace(LATIN_WORD, respellOnce),
  };
}
