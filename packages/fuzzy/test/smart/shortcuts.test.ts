import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textOf } from '../../src/smart/repair/tokens.js';
import { Vocabulary } from '../../src/smart/vocabulary.js';

function termsOf(text: string): string[] {
  return new Vocabulary(0).guess(text).map((term) => term.text);
}

describe('the short cut for plain words', () => {
  it.each([
    ['Open, then\nCLOSE it', ['open', 'then', 'close', 'it']],
    ['see a.txt or www.example.org', ['see', 'a.txt', 'or', 'www.example.org']],
    ['mail me@example.org: now.', ['mail', 'me@example.org', 'now']],
    ["don't use std::map, 1,5", ["don't", 'use', 'std::map', '1,5']],
    ['E&xit <a href="x y">café</a> %sdone', ['exit', '<', 'café', '<', '%', 'done']],
  ])('does not cut into anything longer in %j', (text, terms) => {
    expect(termsOf(text)).toEqual(terms);
  });

  it('tells words apart that share their start or their slot', () => {
    const word = fc.stringMatching(/^[abzAZ]{1,14}$/);
    fc.assert(
      fc.property(fc.array(word, { minLength: 200, maxLength: 400 }), (words) => {
        const vocabulary = new Vocabulary(0);
        const numbers: number[] = [];
        vocabulary.learn(words.join(' '), numbers);
        const expected = words.map((one) => one.toLowerCase());
        expect(numbers.map((number) => vocabulary.texts[number])).toEqual(expected);
        expect(vocabulary.guess(words.join(', ')).map(({ text }) => text)).toEqual(expected);
      }),
      { seed: 7, numRuns: 20 },
    );
  });

  it('leaves each token of a repair its kind', () => {
    const { tokens } = textOf('A [Name]|URL:  I/O a.b, x');
    expect(tokens.map(({ kind, key }) => `${kind} ${key}`).join('; ')).toBe(
      'word a; mark [; word name; mark ]; mark |; literal URL; mark :; word i; mark /; word o; literal a.b; mark ,; word x',
    );
  });
});
