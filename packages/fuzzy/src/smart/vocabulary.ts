import { groupBy } from '@msgkit/catalog-core';
import { ADDRESS, LETTER, MARKUP, OPTION, PLACEHOLDER, UNSPACED, WORD, WORD_END } from './syntax.js';
import { SPACE, WordCache } from './word-cache.js';
import { WordTable } from './word-table.js';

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

/** Most words are their own term. */
const PLAIN_WORD = /^[a-z]+$/;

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

/** The terms of some texts, with a number for each. All learning comes before any guessing. */
export class Vocabulary {
  /** The parts of each term. A large memory has a million, and few are ever needed as an object. */
  readonly texts: string[] = [];
  readonly kinds: TermKind[] = [];
  readonly stems: number[] = [];
  #terms: (Term | undefined)[] | undefined;
  readonly #bySpelling = new WordTable();
  readonly #words: WordCache;
  readonly #stemsByName = new WordTable();
  readonly #guessed = new Map<string, Term>();
  /** The longer words by their first two letters, and all else under NaN. */
  #byStart: Map<number, number[]> | undefined;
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
    const isPlain = PLAIN_WORD.test(spelling);
    const text = isPlain ? spelling : normalize(spelling);
    number =
      text === spelling ? this.#create(text, isPlain ? 'word' : kindOf(text)) : this.#learnSpelling(text);
    this.#bySpelling.add(spelling, number);
    return number;
  };

  #create(text: string, kind: TermKind): number {
    const name = kind === 'word' ? stemOf(text) : undefined;
    let stem = name === undefined ? undefined : this.#stemsByName.get(name);
    if (stem === undefined) {
      stem = this.stemCount++;
      if (name !== undefined) this.#stemsByName.add(name, stem);
    }
    this.kinds.push(kind);
    this.stems.push(stem);
    return this.texts.push(text) - 1;
  }

  /** The one object for a term. */
  termAt(number: number): Term {
    this.#terms ??= Array<Term | undefined>(this.texts.length).fill(undefined);
    return (this.#terms[number] ??= {
      text: this.texts[number]!,
      kind: this.kinds[number]!,
      stem: this.stems[number]!,
      weight: NaN,
    });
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
      terms.push(numbers[at]! < 0 ? guesses[guess++]! : this.termAt(numbers[at]!));
    return terms;
  }

  #guessText(text: string): Term {
    const kind = kindOf(text);
    const stem =
      kind === 'word' ? (this.#stemsByName.get(stemOf(text)) ?? this.#stemOfRespelt(text)) : undefined;
    const term = { text, kind, stem: stem ?? -1, weight: NaN };
    if (this.#guessed.size === MOST_GUESSES) this.#guessed.clear();
    this.#guessed.set(text, term);
    return term;
  }

  #stemOfRespelt(word: string): number | undefined {
    if (word.length < LEAST_MISSPELT) return undefined;
    const { texts, kinds } = this;
    this.#byStart ??= groupBy(texts.keys(), (number) =>
      kinds[number] === 'word' && texts[number]!.length >= LEAST_MISSPELT ? startOf(texts[number]!) : NaN,
    );
    const meant = this.#byStart.get(startOf(word))?.find((number) => isMisspelling(word, texts[number]!));
    return meant === undefined ? undefined : this.stems[meant];
  }
}
