import { serbianToLatin } from '../../filter/serbian.js';
import type { Dialect } from '../dialect.js';
import { ACCELERATOR } from '../words.js';

export function serbianLatin(): Dialect {
  // Unlike GNU's filter, this looks past an accelerator, and lets a small letter after the digraph decide.
  const capitals = new RegExp(
    String.raw`.${ACCELERATOR}?\p{Lu}|(?<=\p{Lu}${ACCELERATOR}?).(?!${ACCELERATOR}?\p{Ll})`,
    'uy',
  );
  const inCapitals = (text: string, index: number): boolean => {
    capitals.lastIndex = index;
    return capitals.test(text);
  };
  return { language: 'sr@latin', convert: (prose) => serbianToLatin(prose, inCapitals) };
}
