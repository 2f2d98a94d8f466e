import { createMessage, type Message } from '@msgkit/catalog-core';
import { findSuggestions, type SmartOptions } from '@msgkit/fuzzy';

export function entry(msgid: string, msgstr: string | string[], fields: Partial<Message> = {}): Message {
  return createMessage({ msgid, msgstr: [msgstr].flat(), ...fields });
}

export function suggest(query, candidates: Message[], options: Partial<SmartOptions> = {}) {
  const message = typeof query === 'string' ? createMessage({ msgid: query }) : query;
  return findSuggestions([message], { candidates, ...options })[0];
}

/** What becomes of a translation when its source changes, at the default threshold. */
export function repaired(
  from: string,
  to: string,
  translation: string,
  locale?: string,
  others: Message[] = [],
) {
  return suggest(to, [entry(from, translation), ...others], { locale })?.msgstr[0];
}
