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
