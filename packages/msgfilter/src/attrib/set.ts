import {
  createMessage,
  DEFAULT_DOMAIN,
  isAscii,
  isHeader,
  isTranslated,
  keyOf,
  splitDomains,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';

/** What `setAttributes` changes. An attribute that is left out stays as it is. */
export interface AttributeChanges {
  /** Sets or clears the fuzzy flag, on the header too. */
  readonly fuzzy?: boolean | undefined;
  /** Makes messages obsolete or brings them back. The header never becomes obsolete. */
  readonly obsolete?: boolean | undefined;
  /** `true` records the source of each translation that turns fuzzy as its `#|` lines; `false` removes all of those. */
  readonly previous?: boolean | undefined;
  /** Also empties each live translation that stops being fuzzy. */
  readonly empty?: boolean | undefined;
  /** Changes only the messages that this catalog has. */
  readonly only?: Catalog | undefined;
  /** Changes only the messages that this catalog lacks. */
  readonly ignore?: Catalog | undefined;
}

/** What `setAttributes` made. */
export interface AttributeResult {
  readonly catalog: Catalog;
  /** `changed` counts the header too. */
  readonly stats: { readonly changed: number };
}

function membership(catalog: Catalog): (message: Message) => boolean {
  const keys = new Map(
    [...splitDomains(catalog)].map(([domain, messages]) => [domain, new Set(messages.map(keyOf))]),
  );
  return (message) => keys.get(message.domain ?? DEFAULT_DOMAIN)?.has(keyOf(message)) ?? false;
}

function previousOf(message: Message, changes: AttributeChanges): Message['previous'] {
  if (changes.previous === false) return undefined;
  const turnsFuzzy = changes.fuzzy === true && !message.fuzzy;
  if (!changes.previous || !turnsFuzzy || isHeader(message) || !isTranslated(message))
    return message.previous;
  return { msgctxt: message.msgctxt, msgid: message.msgid, msgidPlural: message.msgidPlural };
}

function change(message: Message, changes: AttributeChanges, catalog: Catalog): Message {
  const { fuzzy = message.fuzzy } = changes;
  // A blank obsolete header only holds the place of an empty domain.
  const staysPut = isHeader(message) && !(message.obsolete && isTranslated(message));
  const obsolete = staysPut ? message.obsolete : (changes.obsolete ?? message.obsolete);
  const previous = previousOf(message, changes);
  if (fuzzy === message.fuzzy && obsolete === message.obsolete && previous === message.previous)
    return message;
  // GNU empties a fuzzy header too, and then drops every character that needed its charset.
  const empties =
    changes.empty &&
    message.fuzzy &&
    !fuzzy &&
    !message.obsolete &&
    (!isHeader(message) || isAscii(catalog.messages));
  const msgstr = empties ? message.msgstr.map(() => '') : message.msgstr;
  return createMessage({ ...message, msgstr, fuzzy, obsolete, previous });
}

/** Sets or clears attributes of messages, as GNU's `msgattrib` does. */
export function setAttributes(catalog: Catalog, changes: AttributeChanges): AttributeResult {
  const isListed = changes.only && membership(changes.only);
  const isIgnored = changes.ignore && membership(changes.ignore);
  const messages = catalog.messages.map((message) =>
    isListed?.(message) === false || isIgnored?.(message) ? message : change(message, changes, catalog),
  );
  const changed = messages.filter((message, index) => message !== catalog.messages[index]).length;
  return { catalog: { messages }, stats: { changed } };
}
