import { createMessage, hasTranslation, obsoleteMessage, sameList, type Message } from '@msgkit/catalog-core';
import { sameMessage } from '../equality.js';
import { mergeAnnotations } from './annotations.js';
import { fitToPlural, mergeTranslation } from './translation.js';
import { changedSide, pick, type Side, type Versions } from './versions.js';
import { chooseWording, isReworded, type Memory, type SharedEntry } from './wording.js';

export interface MergedEntry {
  readonly message: Message | undefined;
  readonly conflict?: boolean;
  /** Entries with new words for which the message has no room. */
  readonly displaced?: readonly Message[];
}

/** One side deleted the entry, and the other changed it. What a translator did to it outlives the deletion. */
function mergeWithDeletion(base: Message, changed: Message): Message | undefined {
  if (base.obsolete && !changed.obsolete) return changed;
  const worked =
    isReworded(base, changed) || (base.fuzzy && !changed.fuzzy) || !sameList(base.comments, changed.comments);
  return worked && hasTranslation(changed) ? obsoleteMessage(changed) : undefined;
}

/** The side whose msgid_plural stands. An obsolete entry's is out of date. */
function sourceSide({ base, ours, theirs }: SharedEntry, newer: Side): Side {
  if (ours.obsolete !== theirs.obsolete) return ours.obsolete ? 'theirs' : 'ours';
  const plurals = { base: base?.msgidPlural, ours: ours.msgidPlural, theirs: theirs.msgidPlural };
  return (base && changedSide(plurals)) ?? newer;
}

function mergeShared(entry: SharedEntry, memory: Memory, newer: Side): MergedEntry {
  const { base, ours, theirs } = entry;
  const source = entry[sourceSide(entry, newer)];
  const wording = chooseWording(entry, memory, newer);
  const conflict = wording.kind === 'conflict';
  const author = wording.kind === 'one-side' ? entry[wording.side] : source;
  const translation = mergeTranslation(entry, wording);
  const fits =
    author.msgidPlural === source.msgidPlural &&
    (source.msgidPlural !== undefined || translation.msgstr.length === 1);
  const message = createMessage({
    ...source,
    ...mergeAnnotations(entry, newer),
    ...(fits ? translation : fitToPlural(translation, author, source)),
    obsolete: pick({ base: base?.obsolete ?? true, ours: ours.obsolete, theirs: theirs.obsolete }),
  });

  const isKept = (form: string): boolean =>
    form === '' || message.msgstr.some((merged) => (conflict ? merged.includes(form) : merged === form));
  const losesWords = (side: Message): boolean =>
    !side.msgstr.every((form) => isKept(form) || base?.msgstr.includes(form)) &&
    !(side.fuzzy && memory.holds(side));
  const displaced = [ours, theirs].filter(losesWords).map(obsoleteMessage);
  if (!message.obsolete) return { message, conflict, displaced };
  return { message: hasTranslation(message) ? obsoleteMessage(message) : undefined, conflict, displaced };
}

/** Merges the entries that the three versions have under one key. `newer` is the side with the later template. */
export function mergeEntry(entry: Versions<Message | undefined>, memory: Memory, newer: Side): MergedEntry {
  const { base, ours, theirs } = entry;
  const side = changedSide(entry, sameMessage);
  if (side) return { message: entry[side] };
  if (ours && theirs) return mergeShared({ base, ours, theirs }, memory, newer);
  const changed = ours ?? theirs;
  return { message: base && changed && mergeWithDeletion(base, changed) };
}
