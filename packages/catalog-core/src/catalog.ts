import { createMessage, keyOf, type Message } from './message.js';

/**
 * The messages of a PO file in their order, the header among them. Text is always Unicode: the header's
 * charset says how it is written to a file.
 */
export interface Catalog {
  readonly messages: readonly Message[];
}

export const DEFAULT_DOMAIN = 'messages';

/** A plain loop, since every step of an operation asks this again. */
function hasDomains(messages: readonly Message[]): boolean {
  for (let index = 0; index < messages.length; index++)
    if (messages[index]!.domain !== undefined) return true;
  return false;
}

/** The messages of each domain. The default domain is always there, and first. */
export function splitDomains(catalog: Catalog): Map<string, readonly Message[]> {
  if (!hasDomains(catalog.messages)) return new Map([[DEFAULT_DOMAIN, catalog.messages]]);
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
  for (let at = 0; at < messages.length; at++) {
    const key = keyOf(messages[at]!);
    if (!index.has(key)) index.set(key, messages[at]!);
  }
  return index;
}
