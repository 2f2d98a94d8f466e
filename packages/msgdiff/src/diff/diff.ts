import {
  hasTranslation,
  indexMessages,
  sameList,
  splitDomains,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { essenceOf } from './essence.js';

// prettier-ignore
export const CHANGE_KINDS = ['added', 'removed', 'translated', 'retranslated', 'fuzzied', 'unfuzzied', 'edited', 'header'] as const;

/**
 * What happened to a message: the first of these that applies. `translated` is a first translation, `retranslated` any
 * other change of msgstr, and `edited` a change of only its msgid_plural, comments or flags.
 */
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** One message as it was and as it is, without its references. */
export interface MessageChange {
  readonly kind: ChangeKind;
  /** Absent for an added message. */
  readonly old?: Message | undefined;
  /** Absent for a removed message. */
  readonly new?: Message | undefined;
}

/** What `diffCatalogs` returns. */
export interface DiffResult {
  /** For each domain in the order of the new catalog, and then the removed messages. */
  readonly changes: readonly MessageChange[];
  /** How many changes there are of each kind. */
  readonly stats: Readonly<Record<ChangeKind, number>>;
}

function kindOfChange(old: Message, now: Message): ChangeKind | undefined {
  if (!sameList(old.msgstr, now.msgstr)) {
    if (hasTranslation(old)) return 'retranslated';
    if (hasTranslation(now)) return 'translated';
  }
  if (old.fuzzy !== now.fuzzy) return now.fuzzy ? 'fuzzied' : 'unfuzzied';
  const same =
    old.msgidPlural === now.msgidPlural &&
    sameList(old.comments, now.comments) &&
    sameList(old.extractedComments, now.extractedComments) &&
    sameList(old.flags.toSorted(), now.flags.toSorted());
  return same ? undefined : 'edited';
}

function diffDomain(
  oldMessages: readonly Message[] = [],
  newMessages: readonly Message[] = [],
): MessageChange[] {
  const live = (messages: readonly Message[]): Map<string, Message> =>
    indexMessages(messages.filter(({ obsolete }) => !obsolete));
  const [before, after] = [live(oldMessages), live(newMessages)];
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
    const [old, now] = [before.get(key), after.get(key)];
    const kind = old && now ? kindOfChange(old, now) : now ? 'added' : 'removed';
    return kind ? [{ kind: key === '' ? 'header' : kind, old, new: now }] : [];
  });
}

/**
 * Compares two catalogs message by message. Wrapping, order, references, the charset and header dates are no difference,
 * and an obsolete message counts as one that is not there.
 */
export function diffCatalogs(oldCatalog: Catalog, newCatalog: Catalog): DiffResult {
  const [before, after] = [splitDomains(essenceOf(oldCatalog)), splitDomains(essenceOf(newCatalog))];
  const changes = [...new Set([...after.keys(), ...before.keys()])].flatMap((domain) =>
    diffDomain(before.get(domain), after.get(domain)),
  );
  const counts = CHANGE_KINDS.map((kind) => [kind, changes.filter((change) => change.kind === kind).length]);
  return { changes, stats: Object.fromEntries(counts) as DiffResult['stats'] };
}
