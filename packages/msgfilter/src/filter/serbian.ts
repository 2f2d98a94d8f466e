import { transliterator } from './transliterate.js';

const CYRILLIC = 'абвгдђежзијклмнопрстћуфхцчшѐѝӣӯ';
const LATIN = 'abvgdđežzijklmnoprstćufhcčšèìīū';
const DIGRAPHS: Readonly<Record<string, string>> = { љ: 'lj', њ: 'nj', џ: 'dž', Љ: 'Lj', Њ: 'Nj', Џ: 'Dž' };

const replaceSingleLetters = transliterator(CYRILLIC + CYRILLIC.toUpperCase(), LATIN + LATIN.toUpperCase());

/** The capitals that GNU knows. */
const CAPITAL = /[A-ZЀ-ЯӢӮ]/;

/** Whether the letter at `index` is part of a word in capitals, where Љ is LJ and not Lj. */
export type CapitalsTest = (text: string, index: number) => boolean;

function hasCapitalNeighbour(text: string, index: number): boolean {
  return CAPITAL.test(text.charAt(index - 1) + text.charAt(index + 1));
}

/** Writes Serbian Cyrillic in the Latin script. Letters that Serbian lacks stay as they are. */
export function serbianToLatin(text: string, inCapitals: CapitalsTest = hasCapitalNeighbour): string {
  const withDigraphs = text.replace(/[љњџЉЊЏ]/g, (letter: string, index: number) => {
    const latin = DIGRAPHS[letter] ?? letter;
    return 'ЉЊЏ'.includes(letter) && inCapitals(text, index) ? latin.toUpperCase() : latin;
  });
  return replaceSingleLetters(withDigraphs);
}
