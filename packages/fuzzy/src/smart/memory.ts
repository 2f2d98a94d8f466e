import { createMessage, fail, getHeaderField, type Catalog, type Source } from '@msgkit/catalog-core';
import { Matcher } from './matcher.js';
import { checkMinScore, suggestionsFor } from './suggest.js';
import type { Suggestion } from './suggestion.js';

/** How `indexMemory` reads its catalogs. */
export interface MemoryIndexOptions {
  /** The language of the translations, for the typography of repairs. The default is that of the first header with one. */
  readonly locale?: string | undefined;
}

/** Which suggestions to give. */
export interface SuggestOptions {
  /** The most suggestions to return. The default is 5. */
  readonly limit?: number | undefined;
  /** The score from 0 to 1 that a suggestion must reach. The default is 0.4, which lets more through than a merge does. */
  readonly minScore?: number | undefined;
}

/** A translation memory that is ready for queries. */
export interface MemoryIndex {
  /** Translations for a text or a message, best first. No two are the same. */
  suggest(source: string | Source, options?: SuggestOptions): Suggestion[];
}

/** Indexes the translations of some catalogs in one language, fuzzy and obsolete ones included, to get suggestions from. */
export function indexMemory(
  memory: Catalog | readonly Catalog[],
  options: MemoryIndexOptions = {},
): MemoryIndex {
  const catalogs = 'messages' in memory ? [memory] : memory;
  const locale =
    options.locale ?? catalogs.map((catalog) => getHeaderField(catalog, 'Language')).find(Boolean);
  const matcher = new Matcher(
    catalogs.flatMap(({ messages }) => messages),
    { locale },
  );
  return {
    suggest(source, { limit = 5, minScore = 0.4 } = {}): Suggestion[] {
      checkMinScore(minScore);
      if (!Number.isInteger(limit) || limit < 1)
        fail('invalid-option', `limit must be a whole number from 1 up, not ${limit}`);
      const query = createMessage(typeof source === 'string' ? { msgid: source } : source);
      // Ties can put a slightly lower score first, and a reader of the list should not have to wonder why.
      return suggestionsFor(query, matcher, { limit, minScore }).sort((a, b) => b.score - a.score);
    },
  };
}
