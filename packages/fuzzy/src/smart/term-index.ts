import { spellingsOf, Vocabulary, type Term } from './vocabulary.js';

/** In so few texts, counts say nothing about a word's rarity, so a small index counts as one of this size. */
const LEAST_SIZE = 200;

/** An ordinary word weighs about 1. */
const SYNTAX_WEIGHT = 0.55;
const LITERAL_FACTOR = 1.3;

/** In a text of more terms than this, a compound that was split or closed up leaves enough words to match by. */
const MOST_RESPACED = 3;

function lettersOf(terms: readonly Term[]): string {
  return terms.reduce((letters, { kind, text }) => letters + (kind === 'word' ? text : ` ${text} `), '');
}

/** A text that a search found, with Dice's coefficient of the weights of its stems and the query's. */
export interface Hit {
  readonly text: number;
  readonly overlap: number;
}

/** An inverted index from word stems to the texts that have them, with weights by inverse document frequency. */
export class TermIndex {
  readonly #vocabulary = new Vocabulary();
  /** The terms of all texts in a row. Those of a text run from its start to that of the next. */
  readonly #terms: Term[] = [];
  readonly #textStarts: Int32Array;
  /** The same for the texts that have each stem. */
  readonly #postings: Int32Array;
  readonly #stemStarts: Int32Array;
  readonly #totals: Float64Array;
  /** Scratch space for a search: the weight that each text shares with the query, and the texts that share any. */
  readonly #shared: Float64Array;
  readonly #touched: Int32Array;
  /** For each stem, the number of the last search that had it. */
  readonly #lastSearch: Float64Array;
  #searches = 0;
  #byLetters: Map<string, number> | undefined;

  constructor(texts: readonly string[]) {
    this.#textStarts = new Int32Array(texts.length + 1);
    texts.forEach((text, at) => (this.#textStarts[at + 1] = this.#add(text)));
    const { stemCount } = this.#vocabulary;
    const starts = (this.#stemStarts = new Int32Array(stemCount + 1));
    this.#eachPosting(({ stem }) => starts[stem + 1]!++);
    for (let stem = 0; stem < stemCount; stem++) starts[stem + 1]! += starts[stem]!;
    for (const term of this.#vocabulary.terms) term.weight = this.#weightOf(term);

    const postings = (this.#postings = new Int32Array(starts[stemCount]!));
    const totals = (this.#totals = new Float64Array(texts.length));
    const next = starts.slice();
    this.#eachPosting(({ kind, stem, weight }, text) => {
      postings[next[stem]!++] = text;
      if (kind !== 'syntax') totals[text]! += weight;
    });
    this.#shared = new Float64Array(texts.length);
    this.#touched = new Int32Array(texts.length);
    this.#lastSearch = new Float64Array(stemCount);
  }

  /** Returns the number of terms so far. */
  #add(text: string): number {
    const spellings = spellingsOf(text);
    for (let at = 0; at < spellings.length; at++) this.#terms.push(this.#vocabulary.learn(spellings[at]!));
    return this.#terms.length;
  }

  /** Visits each stem of each text once. */
  #eachPosting(visit: (term: Term, text: number) => void): void {
    const terms = this.#terms;
    const starts = this.#textStarts;
    const lastText = new Int32Array(this.#vocabulary.stemCount).fill(-1);
    for (let at = 0, text = 0; at < terms.length; at++) {
      while (at === starts[text + 1]) text++;
      const term = terms[at]!;
      if (lastText[term.stem] !== text) visit(term, text);
      lastText[term.stem] = text;
    }
  }

  /** A term counts for more if it is rare, and if it is long, since more of a translation then depends on it. */
  #weightOf(term: Term): number {
    if (term.kind === 'syntax') return SYNTAX_WEIGHT;
    const uses = term.stem < 0 ? 1 : this.#stemStarts[term.stem + 1]! - this.#stemStarts[term.stem]!;
    const rarity = 1 - Math.log(uses) / Math.log(Math.max(this.#textStarts.length, LEAST_SIZE));
    const weight = (0.8 + 0.4 * rarity) * (0.6 + 0.08 * Math.min(term.text.length, 12));
    return term.kind === 'literal' ? LITERAL_FACTOR * weight : weight;
  }

  /** The terms of an indexed text. */
  termsAt(text: number): Term[] {
    return this.#terms.slice(this.#textStarts[text], this.#textStarts[text + 1]);
  }

  /** The terms of any text. The index learns nothing from it. */
  termsOf(text: string): Term[] {
    return spellingsOf(text).map((spelling) => {
      const term = this.#vocabulary.guess(spelling);
      term.weight ||= this.#weightOf(term);
      return term;
    });
  }

  /** A short text with the same letters as a query, but split into other words: "E-mail" for "Email". */
  respacedTwinOf(query: readonly Term[]): number | undefined {
    if (query.length === 0 || query.length > MOST_RESPACED) return undefined;
    this.#byLetters ??= this.#groupByLetters();
    const twin = this.#byLetters.get(lettersOf(query));
    return twin === undefined || this.termsAt(twin).length === query.length ? undefined : twin;
  }

  #groupByLetters(): Map<string, number> {
    const byLetters = new Map<string, number>();
    const starts = this.#textStarts;
    for (let text = starts.length - 2; text >= 0; text--)
      if (starts[text + 1]! - starts[text]! <= MOST_RESPACED)
        byLetters.set(lettersOf(this.termsAt(text)), text);
    return byLetters;
  }

  /** The texts that have a form of a word. */
  textsWith({ stem }: Term): Int32Array {
    return stem < 0
      ? new Int32Array()
      : this.#postings.subarray(this.#stemStarts[stem], this.#stemStarts[stem + 1]);
  }

  /** Up to `limit` texts that overlap a query by more than `floor`, best first. */
  search(query: readonly Term[], floor: number, limit: number): Hit[] {
    const search = ++this.#searches;
    // Placeholders are in too many texts to be worth looking up, unless there is nothing else.
    const hasWords = query.some(({ kind }) => kind !== 'syntax');
    let total = 0;
    let touched = 0;
    for (let at = 0; at < query.length; at++) {
      const { kind, stem, weight } = query[at]!;
      if ((kind === 'syntax' && hasWords) || (stem >= 0 && this.#lastSearch[stem] === search)) continue;
      total += weight;
      if (stem < 0) continue;
      this.#lastSearch[stem] = search;
      touched = this.#accumulate(stem, weight, touched);
    }
    return this.#takeBest(touched, total, floor, limit);
  }

  #accumulate(stem: number, weight: number, touchedBefore: number): number {
    const shared = this.#shared;
    const touched = this.#touched;
    let count = touchedBefore;
    const postings = this.#postings;
    for (let at = this.#stemStarts[stem]!, end = this.#stemStarts[stem + 1]!; at < end; at++) {
      const text = postings[at]!;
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
