// From the similarity of two sources to the score of a suggestion.
import type { Message } from '@msgkit/catalog-core';
import { areOpposites } from './opposites.js';
import type { Phrase } from './similarity.js';
import type { Unit } from './units.js';

/** A message to find suggestions for. */
export interface Query {
  readonly message: Message;
  readonly phrase: Phrase;
  /** The length that its translation is likely to have. */
  readonly expectedLength: number;
}

/** A unit with what is known of it before any repair. */
export interface Match {
  readonly unit: Unit;
  readonly phrase: Phrase;
  readonly similarity: number;
}

/** The highest score for a source that differs at all. */
const CHANGED = 0.99;

/** A difference that was repaired is this much forgiven. */
const REPAIRED = 0.85;

/** Nobody has approved a fuzzy translation, or the cutting of one into sentences. */
const FUZZY = 0.9;
const SENTENCE = 0.97;

/** Each doubt adds this multiple of a difference to it. Those about length go by the logarithm of the ratio. */
const DOUBTS = { tooLong: 0.5, tooShort: 0.3, fewWords: 0.3, opposite: 1 };

function doubtOf({ phrase, expectedLength }: Query, length: number): number {
  const excess = Math.log(length / expectedLength);
  return (
    (excess > 0 ? DOUBTS.tooLong * excess : DOUBTS.tooShort * -excess) +
    (phrase.terms.length <= 2 ? DOUBTS.fewWords : 0)
  );
}

function trustIn({ entry, isSentence }: Unit): number {
  return (entry.fuzzy ? FUZZY : 1) * (isSentence ? SENTENCE : 1);
}

/** The score of a match whose repair has a similarity and a length. Leaves opposites out, and so is cheap. */
export function roughScore(
  query: Query,
  { unit, similarity }: Match,
  repaired: number,
  length: number,
): number {
  const { msgid, msgidPlural } = query.message;
  if (unit.source.msgid === msgid && unit.source.msgidPlural === msgidPlural) return trustIn(unit);
  const difference = 1 - similarity - REPAIRED * (repaired - similarity);
  return Math.max(0, CHANGED * trustIn(unit) * (1 - difference * (1 + doubtOf(query, length))));
}

/** The same, in full. */
export function score(query: Query, match: Match, repaired: number, length: number): number {
  const rough = roughScore(query, match, repaired, length);
  return areOpposites(query.phrase.terms, match.phrase.terms)
    ? Math.max(0, rough - DOUBTS.opposite * (1 - rough))
    : rough;
}
