import { Random } from '#testing';
import { expect, it, vi } from 'vitest';
import { randomSoups, SOUP_FORMATS } from '../../../tools/parity/xgettext/soups.js';
import { Skipper } from '../src/core/skipper.js';
import { extract } from '../src/index.js';

it.each(['c', 'py', 'el'])('finds the same in %s whether or not it skips code', (language) => {
  const soups = Object.entries(randomSoups(new Random(3), language, 800));
  const options = {
    keywords: ['_'],
    flags: [`F:1:${SOUP_FORMATS[language]}-format`],
    commentTag: '',
    header: false,
  };
  const extractAll = () =>
    extract(
      soups.map(([name, content]) => ({ name, content })),
      options,
    );
  const skipping = extractAll();
  const spy = vi.spyOn(Skipper.prototype, 'skip').mockImplementation((at) => at);
  const plain = extractAll();
  spy.mockRestore();
  expect(skipping.stats.messages).toBeGreaterThan(300);
  expect(skipping).toEqual(plain);
});
