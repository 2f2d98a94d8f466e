import { readFileSync } from 'node:fs';
import { corpusFiles, hasCorpus, Random, randomCatalog, randomTextCatalog } from '#testing';
import { isValidUtf8, UTF8 } from '@msgkit/charsets';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { printPo, readPo } from '../src/index.js';
import { readWithKernel } from '../src/read/kernel.js';
import { Parser } from '../src/read/parser.js';
import { Problems } from '../src/read/problems.js';

/** Whether the kernel takes the text. If so, it must give just what the parser gives, which must have no complaint. */
function agrees(text, { sourceComments = true, windowBytes } = {}) {
  const reading = readWithKernel(UTF8.encode(text), { file: 'a.po', sourceComments }, windowBytes);
  if (!reading) return false;
  const problems = new Problems('a.po');
  const messages = new Parser(text, UTF8, problems, sourceComments).parse();
  expect(problems.list).toEqual([]);
  expect(JSON.stringify(reading.messages)).toBe(JSON.stringify(messages));
  const keys = new Set(messages.map(({ msgctxt, msgid }) => JSON.stringify([msgctxt, msgid])));
  if (keys.size < messages.length) expect(reading.distinct).toBe(false);
  return true;
}

// prettier-ignore
const DAMAGE = [
  '', '"', '\\', '\n', ' ', '#', '#~ ', '#| ', '#~| ', '\t', '\ufeff', '\r', '\0', '\x04', '\f', ':', '7', '\\\n', '\\x41', '\\101',
  '\\0', '\\4', '\\303', '\\q', '"more"\n', 'msgstr ""\n', 'msgstr[0] ""\n', 'msgid_plural ""\n', 'msgctxt ""\n', 'domain "a"\n',
  '# note\n', '#\n', '#. hint\n', '#, fuzzy\n', '#, c-format, mine\n', '#! no-wrap\n', '#= sticky\n', '#:\n', '#:a.c:1\n',
  '#: a.c:1 a.c:1\ta.c:02\n', '#: a.c : 3\n', '#: a.c: 3 :4 5\n', '#: \u2068a b.c\u2069:3\n', '#: a.c:12345678901\n', '#: 12\n',
  '# File: a.c, line: 3\n', '\nmsgid "twice"\nmsgstr ""\n\nmsgid "twice"\nmsgstr ""\n',
];

it('reads what the parser reads, in whole and in damaged files and wherever a window ends', () => {
  let taken = 0;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      let text = random.chance(0.5)
        ? randomCatalog(random)
        : UTF8.decode(printPo(randomTextCatalog(random, 8)));
      for (let edits = random.below(4); edits > 0; edits--) {
        const anywhere = random.below(text.length + 1);
        const at = random.chance(0.3) ? anywhere : text.indexOf('\n', anywhere) + 1;
        text = text.slice(0, at) + random.pick(DAMAGE) + text.slice(at + Number(random.chance(0.2)));
      }
      const windowBytes = random.chance(0.5) ? 600 + random.below(1000) : undefined;
      if (agrees(text.toWellFormed(), { sourceComments: random.chance(0.8), windowBytes })) taken++;
    }),
    { numRuns: 3000 },
  );
  expect(taken).toBeGreaterThan(500);
});

it('takes a file that ends in comments, or without a newline', () => {
  expect(agrees('msgid "a"\nmsgstr "b"\n\n# the end\n')).toBe(true);
  expect(agrees('msgid "a"\nmsgstr "b"')).toBe(true);
});

it('has room for a window full of the shortest entries and references', () => {
  expect(agrees('msgid ""msgstr ""\n'.repeat(20_000))).toBe(true);
  expect(agrees(`#:${' a b'.repeat(32_000)}\nmsgid "a"\nmsgstr ""\n`)).toBe(true);
});

it('leaves an entry that is longer than a window to the parser', () => {
  const long = 'word '.repeat(30_000);
  const text = `msgid "a"\nmsgstr ""\n\nmsgid "${long}"\nmsgstr "b"\n`;
  expect(agrees(text)).toBe(false);
  expect(readPo(text).catalog.messages.map(({ msgid }) => msgid)).toEqual(['a', long]);
});

it('never reports less progress than before when it gives up late', () => {
  const entries = Array.from({ length: 20_000 }, (_, index) => `msgid "${index}"\nmsgstr ""\n`);
  const shares = [];
  readPo(`${entries.join('\n')}\ndomain "other"\n`, {
    onProgress: (done, total) => shares.push(done / total),
  });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

it('finds a duplicate while a progress handler reads another file', () => {
  const entries = Array.from(
    { length: 20_000 },
    (_, index) => `msgid "${index % 19_999} is long enough"\nmsgstr "for the table"\n`,
  );
  const onProgress = () => readPo(entries.slice(1, 200).join('\n'));
  expect(readPo(entries.join('\n'), { onProgress }).diagnostics).toMatchObject([
    { code: 'duplicate-message' },
  ]);
});

it.skipIf(!hasCorpus)('takes every real catalog in UTF-8', () => {
  const declined = corpusFiles().filter((file) => {
    const bytes = readFileSync(file);
    return isValidUtf8(bytes) && !agrees(UTF8.decode(bytes));
  });
  expect(declined.filter((file) => !file.includes('peers'))).toEqual([]);
});
