// The three ways to make one message of several definitions.
import {
  agreedTexts,
  conflictBlocks,
  createMessage,
  joinComments,
  uniqueReferences,
  type Alternative,
  type Message,
  type Reference,
} from '@msgkit/catalog-core';
import type { Definition } from './entries.js';
import { earliestFlags, strongestFlags } from './flags.js';

export interface Combined {
  readonly message: Message;
  /** Whether its translation is a `#-#-#-#-#` block. */
  readonly conflict: boolean;
}

/** `lead` is the message of the first definition. */
export type Combine = (lead: Message, definitions: readonly Definition[]) => Combined;

function allReferences(messages: readonly Message[]): readonly Reference[] {
  const references: Reference[] = [];
  for (const message of messages) for (const reference of message.references) references.push(reference);
  return uniqueReferences(references);
}

/** `msgcat --use-first`. */
export const takeFirst: Combine = (lead) => ({ message: lead, conflict: false });

/** `msgcat`: nothing that differs is dropped. */
export const keepAll: Combine = (lead, definitions) => {
  const messages = definitions.map(({ message }) => message);
  const alternatives = (field: 'msgstr' | 'comments' | 'extractedComments'): Alternative[] =>
    definitions.map(({ message, part }) => ({ label: part.label, texts: message[field] }));
  const translations = alternatives('msgstr');
  const conflict = agreedTexts(translations) === undefined;
  const message = createMessage({
    ...lead,
    msgstr: conflict ? conflictBlocks(translations) : lead.msgstr,
    comments: joinComments(alternatives('comments')),
    extractedComments: joinComments(alternatives('extractedComments')),
    references: allReferences(messages),
    fuzzy: conflict || messages.every(({ fuzzy }) => fuzzy),
    flags: strongestFlags(messages),
    previous: undefined,
    obsolete: messages.every(({ obsolete }) => obsolete),
  });
  return { message, conflict };
};

/** `msgcomm`: the first translation, the first comments of each kind, and every reference. GNU revives it too. */
export const keepEarliest: Combine = (lead, definitions) => {
  const messages = definitions.map(({ message }) => message);
  const earliest = (field: 'comments' | 'extractedComments'): readonly string[] =>
    (messages.find((message) => message[field].length > 0) ?? lead)[field];
  const message = createMessage({
    ...lead,
    comments: earliest('comments'),
    extractedComments: earliest('extractedComments'),
    references: allReferences(messages),
    flags: earliestFlags(messages),
    obsolete: false,
  });
  return { message, conflict: false };
};
