import { expect, it } from 'vitest';
import { WordTable } from '../../src/smart/word-table.js';

it('finds each of many words after it has grown, and no other', () => {
  const words = ['', ...Array.from({ length: 50_000 }, (_, index) => `wörd${index}`)];
  const table = new WordTable();
  words.forEach((word, index) => table.add(word, 2 * index));
  expect(words.map((word) => table.get(word))).toEqual(words.map((_, index) => 2 * index));
  expect(words.filter((word) => table.get(`${word}x`) !== undefined)).toEqual([]);
});
