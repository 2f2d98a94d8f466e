import type { Random } from '#testing';
import type { Entry, Job } from './cases.js';

/** Few letters make ties and scores at the threshold common. */
const ALPHABETS = ['ab', 'abc ', 'abcdefgh', 'etaoinshrdlu %', 'ab日本人'].map((letters) => [...letters]);

interface Shape {
  /** Of a msgid before it is changed, in characters. */
  maxLength: number;
  maxCandidates: number;
  maxQueries: number;
}

/** Msgids that are changed copies of a few originals. No two have the same context and text. */
export function randomJob(random: Random, { maxLength, maxCandidates, maxQueries }: Shape): Job {
  const alphabet = random.pick(ALPHABETS);
  const letters = (min: number, max: number) => random.several(min, max, () => random.pick(alphabet));
  const originals = random.several(1, 6, () => letters(1, maxLength));
  const variant = () => {
    const rate = random.pick([0.02, 0.1, 0.4, 0.8]);
    const text = random.pick(originals).flatMap((letter) => (random.chance(rate) ? letters(0, 2) : letter));
    const padding = () => (random.chance(0.2) ? letters(0, text.length >> 1) : []);
    return [...padding(), ...text, ...padding()].join('') || 'a';
  };

  const seen = new Set<string>();
  const entries = (max: number): Entry[] =>
    random
      .several(1, max, () => ({ msgctxt: random.pick([undefined, undefined, 'c', 'd']), msgid: variant() }))
      .filter(({ msgctxt, msgid }) => seen.size < seen.add(`${msgctxt}:${msgid}`).size);
  return {
    queries: entries(maxQueries),
    candidates: entries(maxCandidates),
    compendium: random.chance(0.4) ? entries(maxCandidates) : undefined,
    charset: random.pick(['UTF-8', 'UTF-8', 'EUC-JP', 'CP932']),
  };
}

/** Many candidates that differ only in their digits, and queries in which two of their words have changed places. */
export function numberedJob(random: Random): Job {
  const word = () => random.several(1, 5, () => random.pick([...'abcdef'])).join('');
  const words = ['#', ...random.several(6, 24, () => (random.chance(0.05) ? '#' : word()))];
  const swapped = () => {
    const [i, j] = [random.below(words.length), random.below(words.length)];
    return words.with(i, words[j]!).with(j, words[i]!);
  };
  const number = (pattern: string[]) => pattern.join(' ').replaceAll('#', () => String(random.below(2000)));
  const families = random.several(1, 3, swapped);
  return {
    queries: random.several(4, 4, () => number(swapped())),
    candidates: random.several(100, 200, () => number(random.pick(families))),
  };
}
