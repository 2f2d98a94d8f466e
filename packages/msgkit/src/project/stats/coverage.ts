import { isHeader, isTranslated, type Catalog } from '@msgkit/catalog-core';

/** How much is translated, in messages or in words. */
export interface Tally {
  readonly translated: number;
  readonly fuzzy: number;
  readonly untranslated: number;
  readonly total: number;
  /** The translated share, rounded down to a tenth so that only finished work has 100. Nothing to do is 100 too. */
  readonly percent: number;
}

/** How much of a catalog is translated, as `measureCoverage` counts it. */
export interface Coverage {
  readonly messages: Tally;
  /** The words of the sources, singular and plural. */
  readonly words: Tally;
}

type Counts = Record<'translated' | 'fuzzy' | 'untranslated', number>;

/** From the first letter or digit of a word to its end. Beyond ASCII, all but common punctuation counts as a letter. */
const WORD = /[A-Za-z\d\u00c0-\u1fff\u3040-\uffff]\S*/g;

function countWords(text: string | undefined): number {
  return text?.match(WORD)?.length ?? 0;
}

function tally({ translated, fuzzy, untranslated }: Counts): Tally {
  const total = translated + fuzzy + untranslated;
  const percent = total === 0 ? 100 : Math.floor((1000 * translated) / total) / 10;
  return { translated, fuzzy, untranslated, total, percent };
}

/** Counts the translated, fuzzy and untranslated messages of a catalog as msgfmt does, and the words in them. */
export function measureCoverage(catalog: Catalog): Coverage {
  const messages = { translated: 0, fuzzy: 0, untranslated: 0 };
  const words = { ...messages };
  for (const message of catalog.messages) {
    if (message.obsolete || isHeader(message)) continue;
    const state = !isTranslated(message) ? 'untranslated' : message.fuzzy ? 'fuzzy' : 'translated';
    messages[state]++;
    words[state] += countWords(message.msgid) + countWords(message.msgidPlural);
  }
  return { messages: tally(messages), words: tally(words) };
}

export function formatPercent({ percent }: Tally): string {
  return `${percent.toFixed(1)}%`;
}

/** The coverage of several catalogs together. */
export function sumCoverage(parts: readonly Coverage[]): Coverage {
  const sumOf = (unit: keyof Coverage): Tally => {
    const sum = (state: keyof Counts): number => parts.reduce((count, part) => count + part[unit][state], 0);
    return tally({ translated: sum('translated'), fuzzy: sum('fuzzy'), untranslated: sum('untranslated') });
  };
  return { messages: sumOf('messages'), words: sumOf('words') };
}
