import { holdDomain, isHeader, mapDomains, type Catalog, type Message } from '@msgkit/catalog-core';

/** Counts of messages, obsolete ones included, without the header. */
export interface SelectionStats {
  readonly kept: number;
  readonly dropped: number;
}

/** The messages that `grepCatalog` or `selectByAttributes` kept, with the header. */
export interface SelectionResult {
  readonly catalog: Catalog;
  readonly stats: SelectionStats;
}

/** The header of each domain, and the messages that pass a test. */
export function selectMessages(catalog: Catalog, keeps: (message: Message) => boolean): SelectionResult {
  const stats = { kept: 0, dropped: 0 };
  const isKept = (message: Message): boolean => {
    if (isHeader(message)) return true;
    const kept = keeps(message);
    stats[kept ? 'kept' : 'dropped']++;
    return kept;
  };
  return {
    catalog: mapDomains(catalog, (messages, domain) => holdDomain(messages.filter(isKept), domain)),
    stats,
  };
}
