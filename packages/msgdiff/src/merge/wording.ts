// Which side's words a message gets, when both sides changed its entry.
import { hasTranslation, keyOf, sameList, sameSource, type Message } from '@msgkit/catalog-core';
import { changedSide, mapVersions, type Side, type Versions } from './versions.js';

/** An entry that both sides have. */
export type SharedEntry = Versions<Message, Message | undefined>;

/** The translations that there were before the two sides parted, which is what `msgmerge` makes suggestions from. */
export class Memory {
  readonly #messages: readonly Message[];
  #texts: Set<string> | undefined;
  #keys: Set<string> | undefined;

  constructor(base: readonly Message[]) {
    this.#messages = base.filter(hasTranslation);
  }

  /** Whether every form of a translation was there already, under any msgid. */
  holds({ msgstr }: Message): boolean {
    const texts = (this.#texts ??= new Set(this.#messages.flatMap((message) => message.msgstr)));
    return msgstr.every((form) => form === '' || texts.has(form));
  }

  /** Whether a fuzzy translation is a copy of an older one, or says by its `#|` lines that it was made from one. */
  suggested(message: Message): boolean {
    const keys = (this.#keys ??= new Set(this.#messages.map(keyOf)));
    const { fuzzy, previous } = message;
    return fuzzy && (this.holds(message) || (previous !== undefined && keys.has(keyOf(previous))));
  }
}

/** Whether a side has words that the base lacks. When a plural comes or goes, `msgmerge` only copies the old ones. */
export function isReworded(base: Message | undefined, side: Message): boolean {
  if (!hasTranslation(side)) return false;
  if (!base) return true;
  if (sameSource(base, side)) return !sameList(base.msgstr, side.msgstr);
  return !side.msgstr.every((form) => base.msgstr.includes(form));
}

/** The forms of a plural message, if no form was changed in two ways. */
function mergeForms(entry: SharedEntry): string[] | undefined {
  const { base, ours, theirs } = entry;
  const matches = (other: Message | undefined): boolean =>
    sameSource(ours, other) && ours.msgstr.length === other?.msgstr.length;
  if (!matches(base) || !matches(theirs)) return undefined;
  const forms = ours.msgstr.map((_, form) => {
    const texts = mapVersions<Message | undefined, string | undefined>(
      entry,
      (message) => message?.msgstr[form],
    );
    const side = changedSide(texts);
    return side && texts[side];
  });
  return forms.every((form) => form !== undefined) ? forms : undefined;
}

export type Wording =
  | { readonly kind: 'agreed' | 'conflict' }
  | { readonly kind: 'one-side'; readonly side: Side }
  | { readonly kind: 'both-sides'; readonly msgstr: readonly string[] };

/** Of two sides that have no new words, one may have emptied the translation or changed its number of forms. */
function sideWithoutRewording({ base, ours, theirs }: SharedEntry, newer: Side): Side {
  if (hasTranslation(ours) !== hasTranslation(theirs)) {
    // A message that comes back empty after obsolete entries were purged was not emptied on purpose.
    const keepsTranslation = base?.obsolete ?? false;
    return hasTranslation(ours) === keepsTranslation ? 'ours' : 'theirs';
  }
  return (
    changedSide({ base: base?.msgstr ?? [], ours: ours.msgstr, theirs: theirs.msgstr }, sameList) ?? newer
  );
}

/** A translator's words beat none, the old ones, and a suggestion. Only two translators can conflict. */
export function chooseWording(entry: SharedEntry, memory: Memory, newer: Side): Wording {
  const { base, ours, theirs } = entry;
  const from = (side: Side): Wording => ({ kind: 'one-side', side });
  if (sameList(ours.msgstr, theirs.msgstr)) return { kind: 'agreed' };
  const [weReworded, theyReworded] = [isReworded(base, ours), isReworded(base, theirs)];
  if (weReworded !== theyReworded) return from(weReworded ? 'ours' : 'theirs');
  if (!weReworded) return from(sideWithoutRewording(entry, newer));

  if (!base || !hasTranslation(base)) {
    if (memory.suggested(theirs)) return from('ours');
    if (memory.suggested(ours)) return from('theirs');
  }
  const msgstr = mergeForms(entry);
  return msgstr ? { kind: 'both-sides', msgstr } : { kind: 'conflict' };
}
