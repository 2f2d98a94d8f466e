import { UTF8 } from '@msgkit/charsets';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '#testing';
import { THRESHOLD } from '../src/gnu/rules.js';
import { picks, SEARCHES } from './cases.js';
import { numberedJob, randomJob } from './random-jobs.js';

const letters = (random: Random, length: number) =>
  random.several(length, length, () => random.pick([...'etaoinshrdlu '])).join('');

function scoreOf(search: keyof typeof SEARCHES, query: string, candidate: string) {
  const task = { queries: [{ msgid: query }], candidates: [{ msgid: candidate }], charset: UTF8, limit: 1 };
  return SEARCHES[search](task)(0, THRESHOLD)?.score;
}

describe('the kernel agrees with the reference', () => {
  it.each([
    ['tiny msgids, full of ties', { maxLength: 8, maxCandidates: 300, maxQueries: 20 }, 100],
    ['msgids around the length of a word', { maxLength: 80, maxCandidates: 150, maxQueries: 8 }, 60],
    ['paragraphs', { maxLength: 700, maxCandidates: 20, maxQueries: 3 }, 20],
  ])('on %s', (_, shape, numRuns) => {
    fc.assert(
      fc.property(fc.noBias(fc.noShrink(fc.nat())), (seed) => {
        const job = randomJob(new Random(seed), shape);
        const expected = picks('reference', job);
        expect(picks('kernel', job)).toEqual(expected);
        expect(picks('portable', job)).toEqual(expected);
      }),
      { numRuns },
    );
  });

  it('on families of msgids that differ only in their numbers', () => {
    const random = new Random(3);
    for (let round = 0; round < 20; round++) {
      const job = numberedJob(random);
      expect(picks('kernel', job)).toEqual(picks('reference', job));
    }
  });

  it.each(['', ' or for writing by this program'])('on a number that has moved past "reading%s"', (end) => {
    const candidates = Array.from(
      { length: 400 },
      (_, n) => `File ${n + 800} could not be opened for reading${end}`,
    );
    const queries = [0, 150, 399].flatMap((n) => [
      candidates[n]!.replace(/ (\d+)(.*)/, '$2: $1'),
      candidates[n]!.replace(/(\d+) could/, 'could $1'),
      candidates[n]!.replace(/(\d)(\d+)(.*)/, '$2$3 $1'),
    ]);
    expect(picks('kernel', { queries, candidates })).toEqual(picks('reference', { queries, candidates }));
  });

  it('on any Unicode text', () => {
    const texts = fc.array(fc.string({ unit: 'binary', maxLength: 6 }), { minLength: 3, maxLength: 8 });
    fc.assert(
      fc.property(texts, (parts) => {
        const pairs = parts.flatMap((first) => parts.map((second) => first + second));
        const job = { queries: pairs.map((pair) => pair + parts[0]), candidates: pairs };
        expect(picks('kernel', job)).toEqual(picks('reference', job));
      }),
      { numRuns: 30 },
    );
  });

  it.each([62, 63, 64, 126, 127, 255, 256, 4032, 4033])('on the score of a query of %i bytes', (length) => {
    const random = new Random(length);
    const query = letters(random, length);
    for (const candidate of [query, query.replaceAll(/[et]/g, 'o'), query.slice(length >> 1)]) {
      expect(scoreOf('kernel', query, candidate)).toBe(scoreOf('reference', query, candidate));
    }
  });

  it('on a long text whose changes do not fit the first band', () => {
    const query = letters(new Random(1), 12_000);
    const candidate = query.slice(1500) + query.slice(0, 1500);
    expect(scoreOf('kernel', query, candidate)).toBe(scoreOf('reference', query, candidate));
  });
});

describe('the kernel on inputs too large for the reference', () => {
  it('finds the exact score of a message of 1 MB with scattered changes', () => {
    const parts = letters(new Random(2), 1_000_000).match(/.{10000}/g)!;
    const changed = parts.map((part) => `#${part.slice(1)}`);
    expect(scoreOf('kernel', parts.join(''), changed.join(''))).toBe(0.9999 + 0.00001);
  });

  it('finds each of 20,000 almost equal msgids', () => {
    const numbers = Array.from({ length: 20_000 }, (_, n) => n);
    const asked = numbers.filter((n) => n % 10 === 0);
    const job = {
      queries: asked.map((n) => `The file with number ${n} cannot be opened, so please try again later on`),
      candidates: numbers.map(
        (n) => `The file with number ${n} could not be opened, so try again later please`,
      ),
    };
    expect(picks('kernel', job)).toEqual(asked.map((n) => `old ${n}`));
  });
});
