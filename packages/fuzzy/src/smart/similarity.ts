import type { Term } from './vocabulary.js';

/** The credit for another form of a word, for another literal, and for any other word in a word's place. */
const OTHER_FORM = 0.85;
const OTHER_LITERAL = 0.7;
const OTHER_WORD = 0.17;

/** The share of its credit that a term keeps when it has moved. */
const MOVED = 0.5;

/** How much more a word counts that came or went than one that was replaced, since the sentence changes its shape. */
const LOPSIDED = 0.06;

/** Between their common start and end, texts are compared for this many terms. Any more count as different. */
const MOST_TERMS = 1000;

/** How much of two texts is the same, each from 0 to 1. */
export interface Similarity {
  readonly overall: number;
  /** The same for their words alone, which is about what a repair of all else would reach. */
  readonly words: number;
}

/** A sum of weights, and the part of it that is words. */
class Tally {
  all = 0;
  words = 0;

  add({ kind }: Term, weight: number): void {
    this.all += weight;
    if (kind === 'word') this.words += weight;
  }
}

function tallyOf(terms: readonly Term[]): Tally {
  const tally = new Tally();
  for (let at = 0; at < terms.length; at++) tally.add(terms[at]!, terms[at]!.weight);
  return tally;
}

/** The share of a term's weight for which another can stand in its place. */
function credit(a: Term, b: Term): number {
  if (a.stem === b.stem && a.stem >= 0) return a === b ? 1 : OTHER_FORM;
  if (a.kind !== b.kind) return 0;
  if (a.stem === b.stem && a.text === b.text) return 1;
  return a.kind === 'word' ? OTHER_WORD : a.kind === 'literal' ? OTHER_LITERAL : 0;
}

// Scratch space: a row of the table of the heaviest common subsequence, and which terms have found their like.
const row = new Float64Array(MOST_TERMS + 1);
const paired = new Uint8Array(MOST_TERMS);

/** The weight that two texts share in order. Adds what they share in any order to `anywhere`. */
function sharedWeight(a: readonly Term[], b: readonly Term[], anywhere: Tally): number {
  const width = Math.min(b.length, MOST_TERMS);
  for (let j = 0; j < width; j++) row[j + 1] = paired[j] = 0;
  for (let i = 0; i < a.length && i < MOST_TERMS; i++) {
    const term = a[i]!;
    for (let j = 0, diagonal = 0, isPaired = false; j < width; j++) {
      const other = b[j]!;
      const share = credit(term, other);
      const gain = share * Math.min(term.weight, other.weight);
      if (share >= OTHER_FORM && !isPaired && paired[j] === 0) {
        isPaired = true;
        paired[j] = 1;
        anywhere.add(term, gain);
      }
      const above = row[j + 1]!;
      row[j + 1] = Math.max(above, row[j]!, diagonal + gain);
      diagonal = above;
    }
  }
  return row[width]!;
}

/** Dice's coefficient, made stricter where one text is longer. */
function ratio(shared: number, a: number, b: number): number {
  return a + b === 0 ? 1 : Math.min(1, shared / ((a + b) / 2 + LOPSIDED * Math.abs(a - b)));
}

export function similarity(a: readonly Term[], b: readonly Term[]): Similarity {
  const anywhere = new Tally();
  let first = 0;
  let aEnd = a.length;
  let bEnd = b.length;
  for (; first < aEnd && first < bEnd && a[first] === b[first]; first++)
    anywhere.add(a[first]!, a[first]!.weight);
  for (; first < aEnd && first < bEnd && a[aEnd - 1] === b[bEnd - 1]; bEnd--)
    anywhere.add(a[--aEnd]!, a[aEnd]!.weight);
  const inOrder = anywhere.all + sharedWeight(a.slice(first, aEnd), b.slice(first, bEnd), anywhere);
  const moved = Math.max(0, anywhere.all - inOrder);

  const ofA = tallyOf(a);
  const ofB = tallyOf(b);
  const replaced = Math.min(ofA.words, ofB.words) - anywhere.words;
  const words = Math.max(0, anywhere.words - (1 - MOVED) * moved) + OTHER_WORD * replaced;
  return {
    overall: ratio(inOrder + MOVED * moved, ofA.all, ofB.all),
    words: ratio(words, ofA.words, ofB.words),
  };
}
