import { fail, type Message } from '@msgkit/catalog-core';
import { breaksFormat } from './adapt.js';
import { joinedSuggestion } from './join.js';
import type { Matcher, Search } from './matcher.js';
import { mayHaveSentences } from './sentences.js';
import type { Suggestion } from './suggestion.js';

/** A match this good is not worth trying to beat sentence by sentence. */
const GOOD_ENOUGH = 0.95;

export function checkMinScore(minScore: number): void {
  if (!(minScore >= 0 && minScore <= 1))
    fail('invalid-option', `minScore must be from 0 to 1, not ${minScore}`);
}

/** Whether cutting or joining has broken a format that one of the whole translations would satisfy. */
function isBrokenInPieces({ msgstr, entries, source }: Suggestion, query: Message): boolean {
  if (entries.length === 1 && !mayHaveSentences(source.msgid)) return false;
  return entries.some(
    (entry) =>
      entry.msgidPlural === undefined &&
      msgstr.some((text, form) =>
        breaksFormat(
          query,
          msgstr.map(() => entry.msgstr[0]!),
          form,
          text,
          {},
        ),
      ),
  );
}

/** The best suggestions for a message, from whole entries, from their sentences or from several, best first. */
export function suggestionsFor(query: Message, matcher: Matcher, search: Search): Suggestion[] {
  const ranked = matcher.rank(query, search);
  const best = ranked[0]?.score ?? 0;
  const joined = best < GOOD_ENOUGH ? joinedSuggestion(query, matcher) : undefined;
  if (joined && joined.score >= search.minScore && joined.score > best) ranked.unshift(joined);
  return ranked.filter((suggestion) => !isBrokenInPieces(suggestion, query)).slice(0, search.limit);
}
