import { createMessage, keyOf, type Message } from './message.js';

/**
 * The messages of a PO file in their order, the header among them. Text is always Unicode: the header's
 * charset says how it is written to a file.
 */
export interface Catalog {
  readonly messages: readonly Message[];
}

export const DEFAULT_DOMAIN = 'messages';

/** The messages of each domain. The default domain is always there, and first. */
export function splitDomains(catalog: Catalog): Map<string, readonly Message[]> {
  if (catalog.messages.every((message) => message.domain === undefined)) {
    return new Map([[DEFAULT_DOMAIN, catalog.messages]]);
  }
  const domains = new Map<string, Message[]>([[DEFAULT_DOMAIN, []]]);
  for (const message of catalog.messages) {
    const name = message.domain ?? DEFAULT_DOMAIN;
    const messages = domains.get(name);
    if (messages) messages.push(message);
    else domains.set(name, [message]);
  }
  return domains;
}

/** Replaces the messages of each domain by what `transform` makes of them. */
export function mapDomains(
  catalog: Catalog,
  transform: (messages: readonly Message[], domain: string) => readonly Message[],
): Catalog {
  const parts = [...splitDomains(catalog)].map(([domain, members]) => transform(members, domain));
  // `flat` goes item by item, which the usual catalog of one domain is spared.
  return { messages: parts.length === 1 ? parts[0]!.slice() : parts.flat() };
}

/** The messages of a domain. GNU names even an empty domain, so a blank entry, never printed, holds its place. */
export function holdDomain(messages: readonly Message[], domain: string): readonly Message[] {
  if (messages.length > 0 || domain === DEFAULT_DOMAIN) return messages;
  return [createMessage({ msgid: '', obsolete: true, domain })];
}

/** The messages of one domain by `keyOf`. Of several with one key, the first stands. */
export function indexMessages(messages: readonly Message[]): Map<string, Message> {
  const index = new Map<string, Message>();
  for (const message of messages) {
    const key = keyOf(message);
    if (!index.has(key)) index.set(key, message);
  }
  return index;
}
