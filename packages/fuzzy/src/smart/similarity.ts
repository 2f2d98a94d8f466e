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

/** The terms of a text, with the sum of their weights and the part of it that is words. */
export interface Phrase {
  readonly terms: readonly Term[];
  readonly weight: number;
  readonly wordWeight: number;
}

export function phraseOf(terms: readonly Term[]): Phrase {
  let weight = 0;
  let wordWeight = 0;
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at]!;
    weight += term.weight;
    if (term.kind === 'word') wordWeight += term.weight;
  }
  return { terms, weight, wordWeight };
}

// Scratch space: a row of the table of the heaviest common subsequence, and which terms have found their like.
const row = new Float64Array(MOST_TERMS + 1);
const paired = new Uint8Array(MOST_TERMS);

/**
 * Moves `row` on by one term of a text, against `width` terms of the other from `first`. Returns the weight that the
 * term shares with the first of its like that is still free. This is the innermost loop, so it calls nothing.
 */
function advance(term: Term, others: readonly Term[], first: number, width: number): number {
  const { kind, stem, text, weight } = term;
  const inItsPlace = kind === 'word' ? OTHER_WORD : kind === 'literal' ? OTHER_LITERAL : 0;
  let shared = 0;
  for (let at = 0, diagonal = 0, left = 0; at < width; at++) {
    const other = others[first + at]!;
    // The share of the term's weight for which the other can stand.
    let credit = other.kind === kind ? inItsPlace : 0;
    if (other.stem === stem) {
      if (stem >= 0) credit = other === term ? 1 : OTHER_FORM;
      else if (other.text === text) credit = 1;
    }
    const gain = credit * (weight < other.weight ? weight : other.weight);
    if (credit >= OTHER_FORM && shared === 0 && paired[at] === 0) {
      paired[at] = 1;
      shared = gain;
    }
    const above = row[at + 1]!;
    if (above > left) left = above;
    if (diagonal + gain > left) left = diagonal + gain;
    row[at + 1] = left;
    diagonal = above;
  }
  return shared;
}

/** Dice's coefficient, made stricter where one text is longer. */
function ratio(shared: number, a: number, b: number): number {
  return a + b === 0 ? 1 : Math.min(1, shared / ((a + b) / 2 + LOPSIDED * Math.abs(a - b)));
}

export function similarity(ofA: Phrase, ofB: Phrase): Similarity {
  const a = ofA.terms;
  const b = ofB.terms;
  // The weight that the texts share in any order, and the part of it that is words.
  let anywhere = 0;
  let sharedWords = 0;
  let first = 0;
  let aEnd = a.length;
  let bEnd = b.length;
  while (first < aEnd && first < bEnd) {
    let term = a[first]!;
    if (term === b[first]) first++;
    else if (a[aEnd - 1] === b[bEnd - 1]) {
      term = a[--aEnd]!;
      bEnd--;
    } else break;
    anywhere += term.weight;
    if (term.kind === 'word') sharedWords += term.weight;
  }

  const atEnds = anywhere;
  const width = Math.min(bEnd - first, MOST_TERMS);
  for (let at = 0; at < width; at++) row[at + 1] = paired[at] = 0;
  for (let at = first; at < aEnd && at < first + MOST_TERMS; at++) {
    const shared = advance(a[at]!, b, first, width);
    anywhere += shared;
    if (a[at]!.kind === 'word') sharedWords += shared;
  }
  const inOrder = atEnds + row[width]!;
  const moved = Math.max(0, anywhere - inOrder);

  const replaced = Math.min(ofA.wordWeight, ofB.wordWeight) - sharedWords;
  const words = Math.max(0, sharedWords - (1 - MOVED) * moved) + OTHER_WORD * replaced;
  return {
    overall: ratio(inOrder + MOVED * moved, ofA.weight, ofB.weight),
    words: ratio(words, ofA.wordWeight, ofB.wordWeight),
  };
}
