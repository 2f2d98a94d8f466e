import { spellingsOf, Vocabulary, type Term } from './vocabulary.js';

/** In so few texts, counts say nothing about a word's rarity, so a small index counts as one of this size. */
const LEAST_SIZE = 200;

/** An ordinary word weighs about 1. */
const SYNTAX_WEIGHT = 0.4;
const LITERAL_FACTOR = 1.3;

/** A text that a search found, with Dice's coefficient of the weights of its stems and the query's. */
export interface Hit {
  readonly text: number;
  readonly overlap: number;
}

/** An inverted index from word stems to the texts that have them, with weights by inverse document frequency. */
export class TermIndex {
  readonly #vocabulary = new Vocabulary();
  /** The terms of each text. */
  readonly terms: (readonly Term[])[] = [];
  /** For each stem, the texts that have it. */
  readonly #postings: number[][] = [];
  readonly #totals: Float64Array;
  /** Scratch space for a search: the weight that each text shares with the query, and the texts that share any. */
  readonly #shared: Float64Array;
  readonly #touched: Int32Array;

  constructor(texts: readonly string[]) {
    for (const text of texts) this.#add(text);
    this.#totals = new Float64Array(texts.length);
    this.#shared = new Float64Array(texts.length);
    this.#touched = new Int32Array(texts.length);
    const weighed = new Uint8Array(this.#vocabulary.stemCount);
    for (const term of this.#vocabulary.terms) {
      term.weight = this.#weightOf(term);
      if (weighed[term.stem]!++ === 0) addTo(this.#totals, this.textsWith(term), term.weight);
    }
  }

  #add(text: string): void {
    const spellings = spellingsOf(text);
    const number = this.terms.length;
    const terms = new Array<Term>(spellings.length);
    for (let at = 0; at < spellings.length; at++) {
      const term = (terms[at] =
        this.#vocabulary.known(spellings[at]!) ?? this.#vocabulary.learn(spellings[at]!));
      if (term.stem === this.#postings.length) this.#postings.push([number]);
      const texts = this.#postings[term.stem]!;
      if (texts[texts.length - 1] !== number) texts.push(number);
    }
    this.terms.push(terms);
  }

  /** A term counts for more if it is rare, and if it is long, since more of a translation then depends on it. */
  #weightOf(term: Term): number {
    if (term.kind === 'syntax') return SYNTAX_WEIGHT;
    const uses = this.textsWith(term).length || 1;
    const rarity = 1 - Math.log(uses) / Math.log(Math.max(this.terms.length, LEAST_SIZE));
    const weight = (0.8 + 0.4 * rarity) * (0.6 + 0.08 * Math.min(term.text.length, 12));
    return term.kind === 'literal' ? LITERAL_FACTOR * weight : weight;
  }

  /** The terms of any text. The index does not grow by it. */
  termsOf(text: string): Term[] {
    return spellingsOf(text).map((spelling) => {
      const term = this.#vocabulary.known(spelling) ?? this.#vocabulary.guess(spelling);
      term.weight ||= this.#weightOf(term);
      return term;
    });
  }

  /** The texts that have a form of a word. */
  textsWith({ stem }: Term): readonly number[] {
    return stem < 0 ? [] : this.#postings[stem]!;
  }

  /** Up to `limit` texts that overlap a query by more than `floor`, best first. */
  search(query: readonly Term[], floor: number, limit: number): Hit[] {
    const stems = new Set<number>();
    let total = 0;
    let touched = 0;
    for (const term of query) {
      if (stems.has(term.stem)) continue;
      total += term.weight;
      if (term.stem < 0) continue;
      stems.add(term.stem);
      touched = this.#accumulate(this.#postings[term.stem]!, term.weight, touched);
    }
    return this.#takeBest(touched, total, floor, limit);
  }

  #accumulate(texts: readonly number[], weight: number, touchedBefore: number): number {
    const shared = this.#shared;
    const touched = this.#touched;
    let count = touchedBefore;
    for (let at = 0; at < texts.length; at++) {
      const text = texts[at]!;
      if (shared[text] === 0) touched[count++] = text;
      shared[text]! += weight;
    }
    return count;
  }

  /** Also clears the scratch space. */
  #takeBest(count: number, queryTotal: number, floor: number, limit: number): Hit[] {
    const shared = this.#shared;
    const touched = this.#touched;
    const totals = this.#totals;
    const hits: Hit[] = [];
    let least = floor;
    for (let at = 0; at < count; at++) {
      const text = touched[at]!;
      const overlap = (2 * shared[text]!) / (queryTotal + totals[text]!);
      shared[text] = 0;
      if (overlap <= least) continue;
      let place = Math.min(hits.length, limit - 1);
      for (; place > 0 && hits[place - 1]!.overlap < overlap; place--) hits[place] = hits[place - 1]!;
      hits[place] = { text, overlap };
      if (hits.length === limit) least = hits[limit - 1]!.overlap;
    }
    return hits;
  }
}

function addTo(totals: Float64Array, texts: readonly number[], weight: number): void {
  for (let at = 0; at < texts.length; at++) totals[texts[at]!]! += weight;
}
