import type { Message } from '@msgkit/catalog-core';
import { adapt, type PluralOptions } from './adapt.js';
import { Habits, type HabitOptions } from './repair/habits.js';
import { Lexicon } from './repair/lexicon.js';
import type { Style } from './repair/repair.js';
import { roughScore, score, type Match, type Query } from './score.js';
import { similarity, type Similarity } from './similarity.js';
import type { Suggestion } from './suggestion.js';
import { TermIndex } from './term-index.js';
import { closeness, type Place } from './ties.js';
import { sourceOf, unitsOf, type Unit } from './units.js';

export interface MatcherOptions extends HabitOptions, PluralOptions {}

export interface Search {
  readonly minScore: number;
  readonly limit: number;
  readonly place?: Place | undefined;
}

interface Candidate extends Match {
  /** The score that a repair is likely to bring it to. */
  promise: number;
  /** What is added to its score for ranking only. */
  bonus: number;
}

interface Ranked {
  readonly suggestion: Suggestion;
  readonly rank: number;
}

/** The most that context, references and neighbours add to a rank. */
const TIE = 0.04;

/** For each suggestion that is wanted, at most this many units are aligned, and this many repaired. */
const ALIGNED = 8;
const REPAIRED = 3;

/** A unit is aligned if its overlap is this share of the wanted score, and no further than this behind the best. */
const LEAST_OVERLAP = 0.4;
const OVERLAP_MARGIN = 0.25;

/** How much better than promised a repair may turn out. */
const SURPRISE = 0.07;

/** The similarity of texts that differ only in where their words are split. */
const RESPACED: Similarity = { overall: 0.95, words: 0.95 };

/** The command that a usage line starts with. In a translation that starts with it too, a repair can change even words. */
const COMMAND = /^[\w-]+ (?=.*[[<])/;

/** Keeps the first of those that have the same translation. */
function distinct(ranked: readonly Ranked[]): Ranked[] {
  const texts = ranked.map(({ suggestion }) => suggestion.msgstr.join('\0'));
  return ranked.filter((_, at) => texts.indexOf(texts[at]!) === at);
}

/**
 * Ranks the translations of some entries for one message at a time. Each step is dearer than the one before, and
 * sees fewer units: the index finds those with the same words, they are aligned, and the most promising are repaired.
 */
export class Matcher {
  readonly #options: MatcherOptions;
  readonly #units: readonly Unit[];
  readonly #index: TermIndex;
  readonly #style: Style;

  constructor(entries: readonly Message[], options: MatcherOptions) {
    this.#options = options;
    this.#units = unitsOf(entries);
    this.#index = new TermIndex(this.#units.map(({ source }) => source.msgid));
    this.#style = {
      habits: new Habits(this.#units, options),
      lexicon: new Lexicon(this.#units, this.#index),
    };
  }

  /** Aligns a unit with a query, and foresees what a repair would make of it. */
  #assess(query: Query, text: number, isTwin: boolean, command: string | undefined): Candidate {
    const unit = this.#units[text]!;
    const phrase = this.#index.phraseAt(text);
    const { overall, words } = isTwin ? RESPACED : similarity(query.phrase, phrase);
    const isUsageLine = command !== undefined && unit.msgstr[0]!.startsWith(command);
    const reach = isUsageLine ? 1 : Math.max(overall, words);
    const length = reach > overall + SURPRISE ? query.expectedLength : unit.msgstr[0]!.length;
    const candidate = { unit, phrase, similarity: overall, promise: 0, bonus: 0 };
    candidate.promise = roughScore(query, candidate, reach, length);
    return candidate;
  }

  #candidates(query: Query, { limit, minScore, place }: Search): Candidate[] {
    const hits = this.#index.search(query.phrase, minScore * LEAST_OVERLAP, limit * ALIGNED);
    const leastOverlap = (hits[limit - 1]?.overlap ?? 0) - OVERLAP_MARGIN;
    const twin = this.#index.respacedTwinOf(query.phrase.terms);
    if (twin !== undefined) hits.unshift({ text: twin, overlap: 1 });
    const command = COMMAND.exec(query.message.msgid)?.[0];
    const candidates: Candidate[] = [];
    for (let at = 0; at < hits.length && hits[at]!.overlap >= leastOverlap; at++) {
      const candidate = this.#assess(query, hits[at]!.text, hits[at]!.text === twin, command);
      if (candidate.promise < minScore) continue;
      candidate.bonus = TIE * closeness(query.message, candidate.unit, place);
      candidates.push(candidate);
    }
    return candidates.sort((a, b) => b.promise - a.promise + (b.bonus - a.bonus));
  }

  #similarityTo({ message, phrase }: Query, msgid: string): number {
    return msgid === message.msgid.trim() ? 1 : similarity(phrase, this.#index.phraseOf(msgid)).overall;
  }

  #suggestion(query: Query, match: Match): Suggestion {
    const { entry } = match.unit;
    const { msgstr, msgid } = adapt(match.unit, query.message, this.#style, this.#options);
    const repaired = Math.max(match.similarity, msgid === undefined ? 0 : this.#similarityTo(query, msgid));
    const { msgctxt, msgid: source, msgidPlural } = sourceOf(entry);
    return {
      msgstr,
      score: score(query, match, repaired, msgstr[0]!.length),
      source: { msgctxt, msgid: source, msgidPlural },
      entries: [entry],
    };
  }

  /** The best suggestions from single units, best first. */
  rank(message: Message, search: Search): Suggestion[] {
    const { minScore, limit } = search;
    const expectedLength = message.msgid.length * this.#style.habits.growth;
    const query = { message, phrase: this.#index.phraseOf(message.msgid), expectedLength };
    let ranked: Ranked[] = [];
    for (const candidate of this.#candidates(query, search).slice(0, limit * REPAIRED)) {
      if (candidate.promise + candidate.bonus + SURPRISE <= (ranked[limit - 1]?.rank ?? -1)) break;
      const suggestion = this.#suggestion(query, candidate);
      if (suggestion.score < minScore) continue;
      ranked.push({ suggestion, rank: suggestion.score + candidate.bonus });
      if (ranked.length > 1) ranked = distinct(ranked.sort((a, b) => b.rank - a.rank));
    }
    return ranked.slice(0, limit).map(({ suggestion }) => suggestion);
  }
}
