import { MASK, type Span } from './mask.js';
import {
  ACCELERATOR,
  keepAccelerator,
  matchCase,
  withoutAccelerator,
  WORD,
  WORD_CHARACTER,
} from './words.js';

function phrasePattern(phrase: string, wordCharacter: RegExp): string {
  const characters = [...phrase];
  const bounded = (character: string | undefined, assertion: string): string =>
    wordCharacter.test(character ?? '') ? assertion : '';
  return (
    bounded(characters[0], `(?<!${WORD_CHARACTER})`) +
    characters.map((character) => character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')).join(`${ACCELERATOR}?`) +
    bounded(characters.at(-1), `(?!${ACCELERATOR}?${WORD_CHARACTER})`)
  );
}

/** Finds whole words and phrases in any letter case, with or without an accelerator. */
export class WordList {
  readonly #replacements: ReadonlyMap<string, string | undefined>;
  readonly #byLowerCase: ReadonlyMap<string, string>;
  readonly #pattern: RegExp;

  /** An entry without a replacement is only to be found. */
  constructor(entries: readonly (readonly [listed: string, replacement?: string])[]) {
    this.#replacements = new Map(entries.map(([listed, replacement]) => [listed, replacement]));
    this.#byLowerCase = new Map(entries.map(([listed]) => [listed.toLowerCase(), listed]));
    // Single words are looked up in the map, so a long list makes no long pattern.
    const oneWord = new RegExp(`^${WORD}$`, 'v');
    const wordCharacter = new RegExp(WORD_CHARACTER, 'v');
    const phrases = [...this.#replacements.keys()]
      .filter((listed) => !oneWord.test(listed))
      .sort((a, b) => b.length - a.length)
      .map((phrase) => phrasePattern(phrase, wordCharacter));
    this.#pattern = new RegExp([...phrases, WORD, MASK].join('|'), 'giv');
  }

  #listedAs(found: string): string | undefined {
    return this.#replacements.has(found) ? found : this.#byLowerCase.get(found.toLowerCase());
  }

  #spanOf(found: string, start: number): Span | undefined {
    const end = start + found.length;
    const plain = this.#listedAs(found) === undefined ? withoutAccelerator(found) : found;
    const listed = this.#listedAs(plain);
    if (listed === undefined) return found === MASK ? { start, end } : undefined;
    const replacement = this.#replacements.get(listed);
    if (replacement === undefined) return { start, end };
    const cased = matchCase(plain, listed, replacement);
    return { start, end, replacement: plain === found ? cased : keepAccelerator(found, cased) };
  }

  /** The listed words in a text with their replacements, and its masks, as `convertAround` needs them. */
  spans(prose: string): Span[] {
    const spans: Span[] = [];
    if (this.#replacements.size === 0 && !prose.includes(MASK)) return spans;
    for (let match = this.#pattern.exec(prose); match; match = this.#pattern.exec(prose)) {
      const span = this.#spanOf(match[0], match.index);
      if (span) spans.push(span);
    }
    return spans;
  }

  occursIn(prose: string): boolean {
    return this.#replacements.size > 0 && this.spans(prose).some(({ start }) => prose[start] !== MASK);
  }
}
