import { isTranslated, type Message, type Source } from '@msgkit/catalog-core';
import { mayHaveSentences, splitSentences } from './sentences.js';

/** A source with its translation, which a query can match: a whole entry, or one of its sentences. */
export interface Unit {
  readonly source: Source;
  readonly msgstr: readonly string[];
  readonly entry: Message;
  /** The number of the entry among all. */
  readonly place: number;
  readonly isSentence: boolean;
}

/** A sentence's share of its message may differ by this factor between source and translation. */
const MOST_SKEW = 2;

/** The source that an entry's translation was made for, as far as is known. */
export function sourceOf(entry: Message): Source {
  return entry.fuzzy && entry.previous?.msgid ? entry.previous : entry;
}

/** The sentences of an entry, if those of its translation answer to them in number and in length. */
function sentenceUnits({ source, msgstr: [translation = ''], entry, place }: Unit): Unit[] {
  const sentences = splitSentences(source.msgid);
  if (sentences.length === 1) return [];
  const translated = splitSentences(translation);
  const growth = translation.length / source.msgid.length;
  const answers =
    sentences.length === translated.length &&
    sentences.every(({ text }, at) => {
      const skew = translated[at]!.text.length / text.length / growth;
      return skew <= MOST_SKEW && skew >= 1 / MOST_SKEW;
    });
  if (!answers) return [];
  return sentences.map(({ text }, at) => ({
    source: { msgctxt: source.msgctxt, msgid: text, msgidPlural: undefined },
    msgstr: [translated[at]!.text],
    entry,
    place,
    isSentence: true,
  }));
}

/** The translated entries in order, and then their sentences. */
export function unitsOf(entries: readonly Message[]): Unit[] {
  const units: Unit[] = [];
  const sentences: Unit[] = [];
  entries.forEach((entry, place) => {
    if (!isTranslated(entry) || entry.msgid === '') return;
    const unit = { source: sourceOf(entry), msgstr: entry.msgstr, entry, place, isSentence: false };
    units.push(unit);
    if (entry.msgidPlural === undefined && mayHaveSentences(unit.source.msgid))
      for (const sentence of sentenceUnits(unit)) sentences.push(sentence);
  });
  return units.concat(sentences);
}
