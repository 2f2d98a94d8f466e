import { phraseOf, type Phrase } from './similarity.js';
import { Vocabulary, type Term, type TermKind } from './vocabulary.js';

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
  readonly #vocabulary: Vocabulary;
  /** The numbers of the terms of all texts in a row. Those of a text run from its start to that of the next. */
  readonly #terms: number[] = [];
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
  /** The texts that have been compared with a query. */
  readonly #phrases: (Phrase | undefined)[];
  #searches = 0;
  #byLetters: Map<string, number> | undefined;

  constructor(texts: readonly string[]) {
    const vocabulary = (this.#vocabulary = new Vocabulary(texts.length));
    this.#textStarts = new Int32Array(texts.length + 1);
    texts.forEach((text, at) => {
      vocabulary.learn(text, this.#terms);
      this.#textStarts[at + 1] = this.#terms.length;
    });
    const { stemCount, kinds } = vocabulary;
    const stems = new Int32Array(vocabulary.stems);
    const starts = (this.#stemStarts = new Int32Array(stemCount + 1));
    const lastText = new Int32Array(stemCount).fill(-1);
    for (let text = 0; text < texts.length; text++) this.#count(text, stems, lastText);
    for (let stem = 0; stem < stemCount; stem++) starts[stem + 1]! += starts[stem]!;
    const weights = new Float64Array(stems.length);
    for (let at = 0; at < stems.length; at++)
      if (kinds[at] !== 'syntax') weights[at] = this.#weightOf(vocabulary.texts[at]!, kinds[at]!, stems[at]!);

    this.#postings = new Int32Array(starts[stemCount]!);
    this.#totals = new Float64Array(texts.length);
    const next = starts.slice();
    lastText.fill(-1);
    for (let text = 0; text < texts.length; text++) this.#post(text, stems, weights, lastText, next);
    this.#shared = new Float64Array(texts.length);
    this.#touched = new Int32Array(texts.length + 1);
    this.#lastSearch = new Float64Array(stemCount);
    this.#phrases = Array<Phrase | undefined>(texts.length).fill(undefined);
  }

  /** Counts a text once for each of its stems. */
  #count(text: number, stems: Int32Array, lastText: Int32Array): void {
    const terms = this.#terms;
    const counts = this.#stemStarts;
    for (let at = this.#textStarts[text]!, end = this.#textStarts[text + 1]!; at < end; at++) {
      const stem = stems[terms[at]!]!;
      if (lastText[stem] !== text) counts[stem + 1]!++;
      lastText[stem] = text;
    }
  }

  /** Adds a text to the postings of each of its stems, whose free places are in `next`, and sums their weights. */
  #post(
    text: number,
    stems: Int32Array,
    weights: Float64Array,
    lastText: Int32Array,
    next: Int32Array,
  ): void {
    const terms = this.#terms;
    const postings = this.#postings;
    let total = 0;
    for (let at = this.#textStarts[text]!, end = this.#textStarts[text + 1]!; at < end; at++) {
      const stem = stems[terms[at]!]!;
      if (lastText[stem] === text) continue;
      lastText[stem] = text;
      postings[next[stem]!++] = text;
      total += weights[terms[at]!]!;
    }
    this.#totals[text] = total;
  }

  /** A term counts for more if it is rare, and if it is long, since more of a translation then depends on it. */
  #weightOf(text: string, kind: TermKind, stem: number): number {
    if (kind === 'syntax') return SYNTAX_WEIGHT;
    const uses = stem < 0 ? 1 : this.#stemStarts[stem + 1]! - this.#stemStarts[stem]!;
    const rarity = 1 - Math.log(uses) / Math.log(Math.max(this.#textStarts.length, LEAST_SIZE));
    const weight = (0.8 + 0.4 * rarity) * (0.6 + 0.08 * Math.min(text.length, 12));
    return kind === 'literal' ? LITERAL_FACTOR * weight : weight;
  }

  #weighed(terms: Term[]): Phrase {
    for (let at = 0; at < terms.length; at++) {
      const term = terms[at]!;
      term.weight ||= this.#weightOf(term.text, term.kind, term.stem);
    }
    return phraseOf(terms);
  }

  #termsAt(text: number): Term[] {
    const terms: Term[] = [];
    for (let at = this.#textStarts[text]!, end = this.#textStarts[text + 1]!; at < end; at++)
      terms.push(this.#vocabulary.termAt(this.#terms[at]!));
    return terms;
  }

  /** The terms of an indexed text. */
  phraseAt(text: number): Phrase {
    return (this.#phrases[text] ??= this.#weighed(this.#termsAt(text)));
  }

  /** The terms of any text. The index learns nothing from it. */
  phraseOf(text: string): Phrase {
    return this.#weighed(this.#vocabulary.guess(text));
  }

  /** A short text with the same letters as a query, but split into other words: "E-mail" for "Email". */
  respacedTwinOf(query: readonly Term[]): number | undefined {
    if (query.length === 0 || query.length > MOST_RESPACED) return undefined;
    this.#byLetters ??= this.#groupByLetters();
    const twin = this.#byLetters.get(lettersOf(query));
    return twin === undefined || this.phraseAt(twin).terms.length === query.length ? undefined : twin;
  }

  #groupByLetters(): Map<string, number> {
    const byLetters = new Map<string, number>();
    const starts = this.#textStarts;
    for (let text = starts.length - 2; text >= 0; text--)
      if (starts[text + 1]! - starts[text]! <= MOST_RESPACED)
        byLetters.set(lettersOf(this.#termsAt(text)), text);
    return byLetters;
  }

  /** The texts that have a form of a word. */
  textsWith({ stem }: Term): Int32Array {
    return stem < 0
      ? new Int32Array()
      : this.#postings.subarray(this.#stemStarts[stem], this.#stemStarts[stem + 1]);
  }

  /** Up to `limit` texts that overlap a query by more than `floor`, best first. */
  search({ terms: query, wordWeight }: Phrase, floor: number, limit: number): Hit[] {
    const search = ++this.#searches;
    // Placeholders are in too many texts to be worth looking up, unless there is nothing else.
    const hasWords = wordWeight > 0 || query.some(({ kind }) => kind !== 'syntax');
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
    return this.#takeBest(this.#dropFaint(touched, total, floor), total, floor, limit);
  }

  #accumulate(stem: number, weight: number, touchedBefore: number): number {
    const shared = this.#shared;
    const touched = this.#touched;
    let count = touchedBefore;
    const postings = this.#postings;
    for (let at = this.#stemStarts[stem]!, end = this.#stemStarts[stem + 1]!; at < end; at++) {
      const text = postings[at]!;
      const before = shared[text]!;
      // Without a branch, which the processor would guess wrongly half of the time.
      touched[count] = text;
      count += +(before === 0);
      shared[text] = before + weight;
    }
    return count;
  }

  /** Most texts share one common word and no more. Forgets those, with a little room for rounding, and counts the rest. */
  #dropFaint(count: number, queryTotal: number, floor: number): number {
    const shared = this.#shared;
    const touched = this.#touched;
    const totals = this.#totals;
    const leastShare = 0.499 * floor;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const text = touched[at]!;
      const weight = shared[text]!;
      const keeps = +(weight > leastShare * (queryTotal + totals[text]!));
      touched[kept] = text;
      kept += keeps;
      shared[text] = weight * keeps;
    }
    return kept;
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
