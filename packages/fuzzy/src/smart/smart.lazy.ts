// The door to smart matching. Commands load it, and all behind it, on first use.
import type { Message } from '@msgkit/catalog-core';
import { Matcher, type MatcherOptions } from './matcher.js';
import { checkMinScore, suggestionsFor } from './suggest.js';
import type { Suggestion } from './suggestion.js';
import { placesIn } from './ties.js';

export { indexMemory } from './memory.js';

export interface SmartOptions extends MatcherOptions {
  /** All entries of the old file, in file order. */
  readonly candidates: readonly Message[];
  readonly compendium?: readonly Message[] | undefined;
  /** All messages of the template, the queries among them, which tells their neighbours. */
  readonly template?: readonly Message[] | undefined;
  readonly minScore?: number | undefined;
  /** Called after each query with the number that are done. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

/** Below this, a suggestion is more often noise than useful. */
const MIN_SCORE = 0.58;

/** For each query, the best suggestion, if there is a good one. */
export function findSuggestions(
  queries: readonly Message[],
  options: SmartOptions,
): (Suggestion | undefined)[] {
  const { candidates, compendium = [], template = [], minScore = MIN_SCORE, onProgress } = options;
  checkMinScore(minScore);
  const matcher = new Matcher(candidates.concat(compendium), options);
  const places = placesIn(candidates, template);
  return queries.map((query, index) => {
    const [best] = suggestionsFor(query, matcher, { minScore, limit: 1, place: places.get(query) });
    onProgress?.(index + 1);
    return best;
  });
}
