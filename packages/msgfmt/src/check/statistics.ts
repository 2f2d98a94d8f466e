import { counted, isHeader, isTranslated, type Message } from '@msgkit/catalog-core';
import type { TranslationStats } from './options.js';

/** Counts as GNU does: an empty fuzzy entry is untranslated, and so is an empty header. */
export function countTranslations(messages: readonly Message[]): TranslationStats {
  const stats = { translated: 0, fuzzy: 0, untranslated: 0 };
  for (const message of messages) {
    if (message.obsolete) continue;
    if (!isTranslated(message)) stats.untranslated++;
    else if (!isHeader(message)) stats[message.fuzzy ? 'fuzzy' : 'translated']++;
  }
  return stats;
}

/** GNU's sentence, which other programs parse. */
export function describeStats({ translated, fuzzy, untranslated }: TranslationStats): string {
  const parts = [counted(translated, 'translated message')];
  if (fuzzy > 0) parts.push(counted(fuzzy, 'fuzzy translation'));
  if (untranslated > 0) parts.push(counted(untranslated, 'untranslated message'));
  return `${parts.join(', ')}.`;
}
