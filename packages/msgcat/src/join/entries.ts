import {
  DEFAULT_DOMAIN,
  describeMessage,
  isHeader,
  isTranslated,
  keyOf,
  messagePlace,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import type { Part } from './parts.js';

export interface Definition {
  readonly message: Message;
  readonly part: Part;
}

/** All that the inputs say about one key. */
export interface Entry {
  /** Its very first definition, which decides its place and its msgid_plural even if it does not count. */
  readonly first: Message;
  /** The definitions that count. */
  definitions: Definition[];
  /** Whether those are finished translations. */
  finished: boolean;
}

/** A fuzzy header is still a header. */
export function isFinished(message: Message): boolean {
  return isTranslated(message) && (!message.fuzzy || isHeader(message));
}

function pluralConflict(first: Message, other: Message): Diagnostic {
  const state = ({ msgidPlural }: Message): string => (msgidPlural === undefined ? 'without' : 'with');
  return {
    ...messagePlace(other),
    code: 'plural-conflict',
    severity: 'error',
    message: `msgid ${describeMessage(other)} is used ${state(other)} plural here, and ${state(first)} plural elsewhere`,
    related: [{ ...messagePlace(first), message: `this is the definition ${state(first)} plural` }],
    fix: 'give both the msgid_plural, or give one a msgctxt',
  };
}

/**
 * Groups the definitions of each domain by key. Once a key has a definition for which `finishes` holds, those for
 * which it does not are forgotten.
 */
export function collectEntries(
  parts: readonly Part[],
  finishes: (message: Message) => boolean,
  diagnostics: Diagnostic[],
): Map<string, Map<string, Entry>> {
  const domains = new Map([[DEFAULT_DOMAIN, new Map<string, Entry>()]]);
  for (const part of parts) {
    const entries = domains.get(part.domain) ?? new Map<string, Entry>();
    domains.set(part.domain, entries);
    for (const message of part.messages) {
      const key = keyOf(message);
      const finished = finishes(message);
      const entry = entries.get(key);
      if (entry === undefined) {
        entries.set(key, { first: message, definitions: [{ message, part }], finished });
        continue;
      }
      if ((entry.first.msgidPlural === undefined) !== (message.msgidPlural === undefined))
        diagnostics.push(pluralConflict(entry.first, message));
      if (finished === entry.finished) {
        entry.definitions.push({ message, part });
      } else if (finished) {
        entry.definitions = [{ message, part }];
        entry.finished = true;
      }
    }
  }
  return domains;
}
