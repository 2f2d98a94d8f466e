import type { Unit } from '../units.js';
import { capitalizesNouns, conventionalMark, conventionalQuotes, invertsMarks } from './conventions.js';
import { endingOf, quotationsOf, type QuotePair } from './marks.js';

export interface HabitOptions {
  /** The language of the translations, whose conventions apply where they have no example to follow. */
  readonly locale?: string | undefined;
  /** Whether the catalog's charset has the characters of a text. */
  readonly canWrite?: ((text: string) => boolean) | undefined;
}

/** A habit is settled by this many examples. */
const MOST_EXAMPLES = 30;

/** Examples are looked for in this many translations. */
const MOST_UNITS = 20_000;

/** Letter case is looked up in this many translations. */
const MOST_TRANSLATIONS = 4000;

/** One translator who forgot a mark has not made a habit of it. */
const LEAST_OMISSIONS = 5;

/** Shows what a translation made of something in its source, or nothing if it is no example. */
type Observer = (source: string, translation: string) => string | undefined;

/** How often a word follows one of some characters within a sentence, up to `most`. */
function countAfter(characters: string, word: string, prose: string, most: number): number {
  let count = 0;
  for (let at = prose.indexOf(`${word} `, 2); at >= 0 && count < most; at = prose.indexOf(`${word} `, at + 1))
    if (characters.includes(prose[at - 1]!) && !'.:!?'.includes(prose[at - 2]!)) count++;
  return count;
}

/** The typography of a set of translations, each point learnt from them when it is first asked for. */
export class Habits {
  readonly locale: string;
  readonly canWrite: (text: string) => boolean;
  /** The length of the translations for each character of their sources. */
  readonly growth: number;
  readonly #units: readonly Unit[];
  readonly #learnt = new Map<string, string | undefined>();
  readonly #capitals = new Map<string, boolean>();
  #prose: string | undefined;

  constructor(units: readonly Unit[], { locale = '', canWrite = () => true }: HabitOptions) {
    this.#units = units.slice(0, MOST_UNITS);
    const sample = units.slice(0, 500);
    this.growth =
      sample.reduce((sum, { msgstr }) => sum + msgstr[0]!.length, 1) /
      sample.reduce((sum, { source }) => sum + source.msgid.length, 1);
    this.locale = locale;
    this.canWrite = canWrite;
  }

  /** The most frequent observation among the finished translations whose source has `clue`. */
  #learn(topic: string, clue: string, observe: Observer): string | undefined {
    if (this.#learnt.has(topic)) return this.#learnt.get(topic);
    const votes = new Map<string, number>();
    let examples = 0;
    for (let at = 0; at < this.#units.length; at++) {
      const { source, msgstr, entry } = this.#units[at]!;
      if (!source.msgid.includes(clue) || entry.fuzzy || source.msgid === msgstr[0]) continue;
      const seen = observe(source.msgid, msgstr[0]!);
      if (seen === undefined) continue;
      votes.set(seen, (votes.get(seen) ?? 0) + 1);
      if (++examples === MOST_EXAMPLES) break;
    }
    if ((votes.get('') ?? 0) < LEAST_OMISSIONS) votes.delete('');
    const habit = [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
    this.#learnt.set(topic, habit);
    return habit;
  }

  #conventional(mark: string, text: string): string {
    const usual = conventionalMark(mark, this.locale, text);
    // Who puts a space before one tall mark, or none, does the same before the others.
    const space = /^[:;?!]/.test(mark)
      ? this.#learn('space', '', (_, translation) => /\s?[:;?!]$/.exec(translation)?.[0].replace(/\S/, ':'))
      : undefined;
    const spaced = space === undefined || !/[:;?!]/.test(usual) ? usual : space.slice(0, -1) + usual.trim();
    return this.canWrite(spaced) ? spaced : mark;
  }

  /** How `text` would end if its source ended in `mark`. */
  ending(mark: string, text: string): string {
    const habit = this.#learn(`ending ${mark}`, mark, (source, translation) =>
      source.endsWith(mark) && endingOf(source).trim() === mark ? endingOf(translation) : undefined,
    );
    return habit ?? this.#conventional(mark, text);
  }

  /** A colon inside `text`, with the spaces around it. */
  colon(text: string): string {
    const habit = this.#learn(
      'colon',
      ': ',
      (_, translation) => /[ \u00a0\u202f]?(?:: |： ?)/.exec(translation)?.[0],
    );
    return habit ?? this.ending(':', text).replace(/:$|^$/, ': ');
  }

  /** The quotes that stand for a pair in the source. */
  quotes(pair: QuotePair): QuotePair {
    const observe =
      (accepts: (theirs: string, ours: string) => boolean): Observer =>
      (source, translation) => {
        const theirs = quotationsOf(source)[0]?.pair.join('\0');
        const ours = theirs && quotationsOf(translation)[0]?.pair.join('\0');
        return theirs && ours && accepts(theirs, ours) ? ours : undefined;
      };
    const wanted = pair.join('\0');
    const habit = this.#learn(
      `quotes ${wanted}`,
      pair[0],
      observe((theirs) => theirs === wanted),
    );
    if (habit !== undefined) return habit.split('\0') as [string, string];
    const copies = this.#learn('copies quotes', '', (source, translation) => {
      const ours = observe(() => true)(source, translation);
      return ours && String(ours === quotationsOf(source)[0]?.pair.join('\0'));
    });
    if (copies === 'true') return pair;
    const own = this.#learn(
      'own quotes',
      '',
      observe((theirs, ours) => theirs !== ours),
    );
    const usual = (own?.split('\0') as QuotePair | undefined) ?? conventionalQuotes(this.locale);
    return usual && this.canWrite(usual.join('')) ? usual : pair;
  }

  /** Whether questions or exclamations open with this inverted mark. */
  opensWith(mark: string): boolean {
    const habit = this.#learn(mark, '', (_, translation) => (translation.includes(mark) ? mark : undefined));
    return (habit !== undefined || invertsMarks(this.locale)) && this.canWrite(mark);
  }

  /** Whether a word has its capital inside a sentence too, as a name or a German noun does. */
  keepsCapital(word: string, lowered: string): boolean {
    const known = this.#capitals.get(word);
    if (known !== undefined) return known;
    const prose = (this.#prose ??= this.#units
      .slice(0, MOST_TRANSLATIONS)
      .map(({ msgstr }) => msgstr[0])
      .join('\n'));
    const capitals = countAfter(' ', word, prose, MOST_EXAMPLES);
    const smalls = countAfter(' \n', lowered, prose, Math.min(capitals + 1, MOST_EXAMPLES));
    const keeps = capitals === smalls ? capitalizesNouns(this.locale) : capitals > smalls;
    this.#capitals.set(word, keeps);
    return keeps;
  }
}
