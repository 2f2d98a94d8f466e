import { isHeader, isTranslated, type Message } from '@msgkit/catalog-core';
import type { Suggestion } from './suggestion.js';

export interface SmartOptions {
  readonly candidates: readonly Message[];
  readonly compendium?: readonly Message[] | undefined;
  readonly minScore?: number | undefined;
  readonly onProgress?: ((done: number) => void) | undefined;
}

const wordsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));

/** For each query, the best suggestion, if there is a good one. */
export function findSuggestions(
  queries: readonly Message[],
  { candidates, compendium = [], minScore = 0.6, onProgress }: SmartOptions,
): (Suggestion | undefined)[] {
  const pool = [...candidates, ...compendium]
    .filter((entry) => isTranslated(entry) && !isHeader(entry))
    .map((entry) => ({ entry, words: wordsOf(entry.msgid) }));
  return queries.map((query, index) => {
    const wanted = [...wordsOf(query.msgid)];
    let best: Suggestion | undefined;
    for (const { entry, words } of pool) {
      const score = (2 * wanted.filter((word) => words.has(word)).length) / (wanted.length + words.size);
      if (score >= minScore && score > (best?.score ?? 0))
        best = { msgstr: entry.msgstr, score, source: entry, entries: [entry] };
    }
    onProgress?.(index + 1);
    return best;
  });
}
