import { fail, headerText, readField, type Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { findClosest, findSuggestions, type Suggestion } from '@msgkit/fuzzy';
import type { MergeContext } from './domain.js';
import type { MessageRules } from './message.js';
import type { MergeOptions } from './options.js';

/** One domain of a merge. */
interface Domain {
  readonly old: readonly Message[];
  readonly template: readonly Message[];
  readonly rules: MessageRules;
}

/** Refuses matching options that would be ignored. */
export function checkMatchOptions({ match = 'gnu', minScore }: MergeOptions): void {
  if (match !== 'gnu' && match !== 'smart')
    fail('invalid-option', `match must be 'gnu' or 'smart', not '${String(match)}'`);
  if (minScore !== undefined && match !== 'smart') fail('invalid-option', "minScore needs match: 'smart'");
}

function isVerbatim({ entries: [entry, ...others], msgstr }: Suggestion): boolean {
  return others.length === 0 && entry!.msgstr.every((text, form) => text === msgstr[form]);
}

/** A suggestion as an old entry, which the rules for merging a message can take. */
function asEntry({ entries, source, msgstr }: Suggestion, query: Message): Message {
  return {
    ...entries[0]!,
    msgidPlural: query.msgidPlural,
    msgstr,
    comments: entries.flatMap(({ comments }) => comments),
    fuzzy: true,
    previous: source,
  };
}

/** An old entry gives way to its suggestions only if each has its translation whole. Otherwise it stays, as obsolete. */
function markUsed(suggestions: readonly (Suggestion | undefined)[], used: Set<Message>): void {
  const made = suggestions.filter((suggestion) => suggestion !== undefined);
  const altered = new Set(made.flatMap((suggestion) => (isVerbatim(suggestion) ? [] : suggestion.entries)));
  for (const entry of made.flatMap(({ entries }) => entries)) if (!altered.has(entry)) used.add(entry);
}

/** For each new message, the entry whose translation it gets, if any. Notes the old entries that need not stay as obsolete. */
export function propose(
  queries: readonly Message[],
  { old, template, rules }: Domain,
  { options, compendium, charset, used }: MergeContext,
): (Message | undefined)[] {
  const onProgress = (done: number): void => options.onProgress?.(done, queries.length);
  if (options.match !== 'smart') {
    const matches = findClosest(queries, { candidates: old, compendium, charset, onProgress });
    for (const match of matches) if (match) used.add(match);
    return matches;
  }
  const suggestions = findSuggestions(queries, {
    candidates: old,
    compendium,
    template,
    minScore: options.minScore,
    locale: options.language ?? readField(headerText(old), 'Language'),
    nplurals: rules.mergedNplurals,
    pluralUsage: rules.pluralUsage,
    canWrite:
      charset && charset.name !== UTF8.name
        ? (text): boolean => charset.encode(text) !== undefined
        : undefined,
    onProgress,
  });
  markUsed(suggestions, used);
  return suggestions.map((suggestion, index) => suggestion && asEntry(suggestion, queries[index]!));
}
