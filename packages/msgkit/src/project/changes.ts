import {
  describeMessage,
  hasTranslation,
  indexMessages,
  isHeader,
  keyOf,
  splitDomains,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';

/** `new` has no translation yet, `fuzzy` got one to review, `filled` got a finished one, and `obsolete` is gone. */
const MARKS = { new: '+', fuzzy: '~', filled: '=', obsolete: '-' } as const;

type ChangeKind = keyof typeof MARKS;

/** What an update did to one message. */
export interface Change {
  readonly kind: ChangeKind;
  readonly message: Message;
}

function kindOfChange(before: Message | undefined, after: Message): ChangeKind | undefined {
  if (!hasTranslation(after)) return before ? undefined : 'new';
  const wasTranslated = before !== undefined && hasTranslation(before);
  if (after.fuzzy) return wasTranslated && before.fuzzy ? undefined : 'fuzzy';
  return wasTranslated ? undefined : 'filled';
}

function changesInDomain(old: readonly Message[], merged: readonly Message[]): Change[] {
  const isLive = (message: Message): boolean => !message.obsolete && !isHeader(message);
  const unseen = indexMessages(old.filter(isLive));
  const changes: Change[] = [];
  for (const message of merged.filter(isLive)) {
    const key = keyOf(message);
    const kind = kindOfChange(unseen.get(key), message);
    if (kind) changes.push({ kind, message });
    unseen.delete(key);
  }
  for (const message of unseen.values()) changes.push({ kind: 'obsolete', message });
  return changes;
}

/** The changes of a merge that concern a translator, which moved references and reworded comments do not. */
export function listChanges(old: Catalog, merged: Catalog): Change[] {
  const before = splitDomains(old);
  const after = splitDomains(merged);
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((domain) =>
    changesInDomain(before.get(domain) ?? [], after.get(domain) ?? []),
  );
}

/** As in `2 new, 1 obsolete`. */
export function summarizeChanges(changes: readonly Change[]): string {
  const counts = Object.keys(MARKS).flatMap((kind) => {
    const { length } = changes.filter((change) => change.kind === kind);
    return length > 0 ? `${length} ${kind}` : [];
  });
  return counts.join(', ') || 'only references, comments, flags, order or header';
}

/** A line for the message, and another for any translation that it got. */
export function describeChange({ kind, message }: Change): string[] {
  const source = `  ${MARKS[kind]} ${describeMessage(message)}`;
  if (kind === 'new' || kind === 'obsolete') return [source];
  return [source, `      ${describeMessage({ msgid: message.msgstr[0] ?? '' })}`];
}
