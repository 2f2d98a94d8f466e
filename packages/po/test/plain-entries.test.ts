import { Random, randomCatalog, randomTextCatalog } from '#testing';
import { UTF8 } from '@msgkit/charsets';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { printPo } from '../src/index.js';
import { Parser } from '../src/read/parser.js';
import { Problems } from '../src/read/problems.js';

function parse(text, shortcuts) {
  const problems = new Problems('a.po');
  return { messages: new Parser(text, UTF8, problems, { shortcuts }).parse(), diagnostics: problems.list };
}

const DAMAGE = [
  '',
  '"',
  '\\',
  '\n',
  ' ',
  '#',
  '#~ ',
  '#| ',
  '\t',
  '\ufeff',
  '\n"more"\n',
  '\nmsgstr ""\n',
  '\nmsgid_plural ""\n',
];

it('reads with the quick reader what the plain parser reads, in whole and in damaged files', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      let text = random.chance(0.5)
        ? randomCatalog(random, { domains: true })
        : UTF8.decode(printPo(randomTextCatalog(random, 8)));
      for (let edits = random.below(4); edits > 0; edits--) {
        const anywhere = random.below(text.length + 1);
        const at = random.chance(0.5) ? anywhere : text.indexOf('\n', anywhere) + 1;
        text = text.slice(0, at) + random.pick(DAMAGE) + text.slice(at + random.below(2));
      }
      expect(parse(text, true)).toEqual(parse(text, false));
    }),
    { numRuns: 1500 },
  );
});
