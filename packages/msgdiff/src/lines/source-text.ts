import { findHeader, keyOf, splitDomains, type Catalog, type Message } from '@msgkit/catalog-core';
import { decodeMarked } from '@msgkit/charsets';
import { charsetOf, printPo, type PrintOptions } from '@msgkit/po';
import { splitEntries, type EntryText } from './entries.js';

export interface SourceEntry extends EntryText {
  readonly message: Message;
}

/** What tells a message from all others in a file. */
export function fullKey(message: Message): string {
  return `${message.domain ?? ''}\0${keyOf(message)}`;
}

/** A PO file as it was written: the lines of each message. */
export class SourceText {
  readonly catalog: Catalog;
  readonly entries = new Map<string, SourceEntry>();
  readonly tail: string;

  /** `catalog` was read from `bytes`. */
  constructor(bytes: Uint8Array, catalog: Catalog) {
    const { entries, tail } = splitEntries(decodeMarked(bytes) ?? charsetOf(catalog.messages).decode(bytes));
    this.catalog = catalog;
    this.tail = tail;
    const lineOf = (message: Message): number => message.origin?.line ?? 0;
    let at = 0;
    for (const message of catalog.messages.toSorted((a, b) => lineOf(a) - lineOf(b))) {
      while ((entries[at]?.end ?? Infinity) < lineOf(message)) at++;
      const entry = entries[at];
      if (entry) this.entries.set(fullKey(message), { ...entry, message });
    }
  }
}

/** The lines of some messages of `catalog`, as they are printed with `layout`. */
export function printEntries(
  messages: readonly Message[],
  catalog: Catalog,
  layout: PrintOptions,
): Map<Message, EntryText> {
  const printed = new Map<Message, EntryText>();
  const domains = splitDomains(catalog);
  for (const [domain, members] of splitDomains({ messages })) {
    // The header names the charset, which decides how wide a character is.
    const header = findHeader(domains.get(domain) ?? []);
    const body = members.filter((message) => message !== header);
    const all = [
      ...(header ? [header] : []),
      ...body.filter(({ obsolete }) => !obsolete),
      ...body.filter(({ obsolete }) => obsolete),
    ];
    const { entries } = splitEntries(charsetOf(all).decode(printPo({ messages: all }, layout)));
    entries.forEach((entry, index) => printed.set(all[index] as Message, entry));
  }
  return printed;
}
