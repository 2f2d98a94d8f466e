import { conflictBlocks, hasTranslation, sameSource, type Message, type Source } from '@msgkit/catalog-core';
import { otherSide, pick, type Side } from './versions.js';
import type { SharedEntry, Wording } from './wording.js';

export type Translation = Pick<Message, 'msgstr' | 'fuzzy' | 'previous'>;

/** Whether the base was waiting for a translator. Then a side that is fuzzy has merely not finished. */
function wasUnfinished({ base }: SharedEntry): boolean {
  return !base || base.fuzzy || !hasTranslation(base);
}

function agreedTranslation(entry: SharedEntry): Translation {
  const { base, ours, theirs } = entry;
  const fuzzy = pick({ base: wasUnfinished(entry), ours: ours.fuzzy, theirs: theirs.fuzzy });
  const previous =
    ours.fuzzy === theirs.fuzzy
      ? pick({ base: base?.previous, ours: ours.previous, theirs: theirs.previous }, 'ours', sameSource)
      : (ours.fuzzy === fuzzy ? ours : theirs).previous;
  return { msgstr: ours.msgstr, fuzzy, previous };
}

/** A doubt that the other side raised still stands. Its approval does not, since it was given to other words. */
function translationOf(entry: SharedEntry, side: Side): Translation {
  const [chosen, other] = [entry[side], entry[otherSide(side)]];
  const doubted = !chosen.fuzzy && hasTranslation(chosen) && other.fuzzy && !wasUnfinished(entry);
  return {
    msgstr: chosen.msgstr,
    fuzzy: chosen.fuzzy || doubted,
    previous: (doubted ? other : chosen).previous,
  };
}

/** The msgstr, fuzzy mark and `#|` lines that go with a choice of words. */
export function mergeTranslation(entry: SharedEntry, wording: Wording): Translation {
  const { ours, theirs } = entry;
  switch (wording.kind) {
    case 'agreed':
      return agreedTranslation(entry);
    case 'one-side':
      return translationOf(entry, wording.side);
    case 'both-sides':
      return { ...translationOf(entry, ours.fuzzy ? 'ours' : 'theirs'), msgstr: wording.msgstr };
    case 'conflict': {
      const sides = (['ours', 'theirs'] as const).map((label) => ({ label, texts: entry[label].msgstr }));
      return { msgstr: conflictBlocks(sides), fuzzy: true, previous: ours.previous ?? theirs.previous };
    }
  }
}

/** A translation that was made for `madeFor`, fitted as `msgmerge` would to `target`, whose plural is another. */
export function fitToPlural(translation: Translation, madeFor: Source, target: Message): Translation {
  const { msgctxt, msgid, msgidPlural } = madeFor;
  const [first = ''] = translation.msgstr;
  let { msgstr } = translation;
  if (target.msgidPlural === undefined) msgstr = [first];
  else if (msgidPlural === undefined && msgstr.length === 1) msgstr = target.msgstr.map(() => first);
  if (!msgstr.some(Boolean)) return { msgstr, fuzzy: false, previous: undefined };
  const previous = (translation.fuzzy && translation.previous) || { msgctxt, msgid, msgidPlural };
  return { msgstr, fuzzy: true, previous };
}
