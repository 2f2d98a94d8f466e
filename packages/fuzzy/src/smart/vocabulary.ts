import { groupBy } from '@msgkit/catalog-core';
import { ADDRESS, LETTER, MARKUP, OPTION, PLACEHOLDER, UNSPACED, WORD, WORD_END } from './syntax.js';
import { SPACE, WordCache } from './word-cache.js';

/** `syntax` is a placeholder or markup, and a `literal` a number, option, address or name in code. */
export type TermKind = 'word' | 'literal' | 'syntax';

/** What matching sees of a word, whatever its letter case and accelerator. */
export interface Term {
  readonly text: string;
  readonly kind: TermKind;
  /** A number that the forms of one word share. */
  readonly stem: number;
  /** How much the term counts. The index sets it. */
  weight: number;
}

/** The first alternative and the look-ahead after it are only short cuts, for a plain word and for what lies between. */
const TERM = new RegExp(
  `[A-Za-z]+${WORD_END}|(?![ \\n,:;'"()[\\]=>])(?:${PLACEHOLDER}|${MARKUP}|${ADDRESS}|${OPTION}|${WORD}(?:&(?![a-z]+;)[${LETTER}]+)?|[${UNSPACED}]|[\\ud800-\\udbff][\\udc00-\\udfff])`,
  'g',
);

/** Shorter words that differ in one letter are seldom the same word. */
const LEAST_MISSPELT = 5;

/** Guesses are remembered up to this number, so that an index does not grow without end as it is queried. */
const MOST_GUESSES = 10_000;

/** All placeholders are one term, and so is all markup. */
function normalize(spelling: string): string {
  if (/^[A-Za-z\d-]+$/.test(spelling)) return spelling.toLowerCase();
  if (/^[%{$#]/.test(spelling)) return '%';
  if (/^[<&]/.test(spelling)) return '<';
  // One underscore may be an accelerator.
  return spelling
    .toLowerCase()
    .replace(/^([^_&]*)[_&]([^_]+)$/, '$1$2')
    .replace('’', "'");
}

function kindOf(text: string): TermKind {
  if (text === '%' || text === '<') return 'syntax';
  return /[\d_.:/]|^-/.test(text) ? 'literal' : 'word';
}

/** Takes the regular endings off an English word. Words of other languages seldom meet by it, and lose nothing. */
function stemOf(word: string): string {
  let stem = word.replace(/(?:'s|ie[sd]|ing|e[sd]|(?<!s)s|[ey])$/, '');
  if (stem[stem.length - 1] === stem[stem.length - 2]) stem = stem.slice(0, -1);
  return stem.length < 3 ? word : stem;
}

/** Whether one word is the other with a letter added, or with two neighbours swapped. */
function isMisspelling(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (a.length !== b.length)
    return a.length > b.length ? a.slice(at + 1) === b.slice(at) : a.slice(at) === b.slice(at + 1);
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

function startOf(word: string): number {
  return (word.charCodeAt(0) << 16) | word.charCodeAt(1);
}

function groupByStart(terms: readonly Term[]): Map<number, Term[]> {
  const words = terms.filter(({ kind, text }) => kind === 'word' && text.length >= LEAST_MISSPELT);
  return groupBy(words, ({ text }) => startOf(text));
}

/** The terms of some texts, with one object and one number for each. All learning comes before any guessing. */
export class Vocabulary {
  readonly terms: Term[] = [];
  readonly #bySpelling = new Map<string, number>();
  readonly #words: WordCache;
  readonly #stems = new Map<string, number>();
  readonly #guessed = new Map<string, Term>();
  /** The longer words, by their first two letters. */
  #byStart: Map<number, Term[]> | undefined;
  stemCount = 0;

  constructor(textCount: number) {
    this.#words = new WordCache(textCount);
  }

  /** Adds the number of each term of a text to a list. `numberOf` is asked about all but the plain words met before. */
  #scan(text: string, numberOf: (spelling: string) => number, numbers: number[]): void {
    const words = this.#words;
    for (let at = 0; at < text.length;) {
      const end = words.read(text, at);
      if (end > at) {
        let number = words.get();
        if (number < 0) words.set((number = numberOf(text.slice(at, end))));
        numbers.push(number);
        at = end + 1;
        continue;
      }
      TERM.lastIndex = at;
      const match = TERM.exec(text);
      if (!match) return;
      numbers.push(numberOf(match[0]));
      at = TERM.lastIndex;
      if (at < text.length && text.charCodeAt(at) === SPACE) at++;
    }
  }

  /** Adds the number of each term of a text to a list. */
  learn(text: string, numbers: number[]): void {
    this.#scan(text, this.#learnSpelling, numbers);
  }

  readonly #learnSpelling = (spelling: string): number => {
    let number = this.#bySpelling.get(spelling);
    if (number !== undefined) return number;
    const text = normalize(spelling);
    number = text === spelling ? this.#create(text) : this.#learnSpelling(text);
    this.#bySpelling.set(spelling, number);
    return number;
  };

  #create(text: string): number {
    const kind = kindOf(text);
    const name = kind === 'word' ? stemOf(text) : undefined;
    let stem = name === undefined ? undefined : this.#stems.get(name);
    if (stem === undefined) {
      stem = this.stemCount++;
      if (name !== undefined) this.#stems.set(name, stem);
    }
    return this.terms.push({ text, kind, stem, weight: NaN }) - 1;
  }

  /** The terms of a text, without learning them. A new word has the stem of another form or spelling of it, or else -1. */
  guess(text: string): Term[] {
    const numbers: number[] = [];
    const guesses: Term[] = [];
    // A guess has no number, so -1 stands for the next one.
    const numberOf = (spelling: string): number => {
      const known = this.#bySpelling.get(spelling) ?? this.#bySpelling.get((spelling = normalize(spelling)));
      if (known === undefined) guesses.push(this.#guessed.get(spelling) ?? this.#guessText(spelling));
      return known ?? -1;
    };
    this.#scan(text, numberOf, numbers);
    const terms: Term[] = [];
    for (let at = 0, guess = 0; at < numbers.length; at++)
      terms.push(numbers[at]! < 0 ? guesses[guess++]! : this.terms[numbers[at]!]!);
    return terms;
  }

  #guessText(text: string): Term {
    const kind = kindOf(text);
    const stem = kind === 'word' ? (this.#stems.get(stemOf(text)) ?? this.#respelt(text)?.stem) : undefined;
    const term = { text, kind, stem: stem ?? -1, weight: NaN };
    if (this.#guessed.size === MOST_GUESSES) this.#guessed.clear();
    this.#guessed.set(text, term);
    return term;
  }

  #respelt(word: string): Term | undefined {
    if (word.length < LEAST_MISSPELT) return undefined;
    this.#byStart ??= groupByStart(this.terms);
    return this.#byStart.get(startOf(word))?.find(({ text }) => isMisspelling(word, text));
  }
}
