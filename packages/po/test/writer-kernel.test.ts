import { readFileSync } from 'node:fs';
import { corpusFiles, hasCorpus, Random, randomCatalog, randomText, randomTextCatalog } from '#testing';
import { createMessage, FORMAT_NAMES, headerText, readCharset } from '@msgkit/catalog-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parsePo, printPo, readPo } from '../src/index.js';
import { EntryPrinter } from '../src/write/entries.js';
import { kernelPage } from '../src/write/kernel-page.js';
import { MAX_MARKS, MAX_UNITS } from '../src/write/kernel-layout.js';
import { pageStyle } from '../src/write/page.js';
import { PlainPage } from '../src/write/plain-page.js';

/** Whether the kernel takes the messages as one page. If so, it must give the bytes of the plain page. */
function agrees(messages, charset = 'UTF-8', options = {}) {
  const style = pageStyle(charset, options);
  const [quick, plain] = [kernelPage(style), new PlainPage(style)].map((page) => {
    const entries = new EntryPrinter(options);
    for (const message of messages) entries.print(message, page);
    const bytes = page.take();
    return bytes && Buffer.from(bytes).toString('latin1');
  });
  if (quick !== undefined) expect(quick).toBe(plain);
  return quick !== undefined;
}

function randomOptions(random) {
  return {
    width: random.pick([undefined, 0, 20, 21 + random.below(80)]),
    wrap: random.chance(0.9),
    indent: random.chance(0.2),
    strict: random.chance(0.1),
    locations: random.chance(0.9) ? undefined : random.pick(['file', 'never']),
  };
}

// prettier-ignore
const PIECES = [
  ' ', ' ', '\n', '\\', '"', '\t', '\0', '\x7f', '\x85', '\u2028', '\u200b', '\u200d', '\u0301', 'א-', '🇩🇪', '🇩', '👍🏽', '語', '한', '。',
  '% -5.2f', '%1$ d', '%<PRIu64>', '%- <PRIdLEAST64>', '%%', '%', `%${'- '.repeat(20)}d`, '%(a b)s', '%(a\nb-c)s', '{a-b}', '{0,number,#.# a}',
  '{a:{b c}}', '${a}', '~10,2F', 'word', '1.5',
];
const FILES = ['a.c', './a.c', '././b/c.c', './', '', 'ü.c', 'dir\\', '語/😀.c', 'long/'.repeat(17)];
const LINES = [undefined, 0, 9, 10, 123_456, 2 ** 30 - 1, 2 ** 30, 2 ** 40, -1, 1.5];

function randomMessage(random) {
  const many = (most, make) => Array.from({ length: random.below(most) }, make);
  const text = () => many(30, () => (random.chance(0.9) ? random.pick(PIECES) : randomText(random))).join('');
  return createMessage({
    msgid: text(),
    msgidPlural: random.chance(0.2) ? text() : undefined,
    msgstr: many(3, text),
    flags: [`${random.chance(0.4) ? 'c' : random.pick(FORMAT_NAMES)}-format`],
    references: many(6, () => ({
      file: random.pick(FILES),
      line: random.pick(LINES.slice(0, random.pick([6, 6, 10]))),
    })),
    previous: random.chance(0.2) ? { msgctxt: text(), msgid: text(), msgidPlural: text() } : undefined,
    obsolete: random.chance(0.2),
  });
}

it('writes what the plain page writes, in any layout and charset', () => {
  let taken = 0;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const messages = random.pick([
        () => readPo(randomCatalog(random)).catalog.messages,
        () => randomTextCatalog(random, 4).messages,
        () => [randomMessage(random), randomMessage(random)],
      ])();
      if (agrees(messages, random.pick(['UTF-8', 'UTF-8', 'GB18030', 'utf8']), randomOptions(random)))
        taken++;
    }),
    { numRuns: 1500 },
  );
  expect(taken).toBeGreaterThan(1200);
});

it('measures file names in the bytes of a legacy charset', () => {
  const references = Array.from({ length: 30 }, (_, line) => ({ file: 'äöü.c', line }));
  expect(agrees([createMessage({ msgid: 'a', references })], 'ISO-8859-1')).toBe(true);
});

it('has room for the page that grows most', () => {
  const msgid = '\n'.repeat(MAX_UNITS - 40);
  expect(agrees([createMessage({ msgid, obsolete: true })], 'UTF-8', { indent: true })).toBe(true);
  const references = Array.from({ length: MAX_MARKS - 2 }, () => ({ file: '語語語', line: 2 ** 30 - 1 }));
  expect(agrees([createMessage({ msgid: 'a', references })], 'UTF-8', { width: 20 })).toBe(true);
});

it.each([
  ['a text longer than a page', { msgstr: ['word '.repeat(MAX_UNITS)] }],
  [
    'more references than a page has marks',
    { references: Array.from({ length: MAX_MARKS }, (_, line) => ({ file: 'a', line })) },
  ],
  ['a stray byte', { comments: ['\udce4'] }],
])('leaves only the page with %s to the plain way', (_, fields) => {
  const messages = Array.from({ length: 3000 }, (_, index) =>
    createMessage({ msgid: `message ${index}`, ...(index === 1500 && fields) }),
  );
  expect(agrees([messages[1500]])).toBe(false);
  expect(parsePo(printPo({ messages })).messages).toMatchObject(
    messages.map((message) => ({ ...message, origin: {} })),
  );
});

it.skipIf(!hasCorpus)('takes the real catalogs, and writes them alike', () => {
  for (const file of corpusFiles('merge', /new\.po$/)) {
    const { messages } = parsePo(readFileSync(file));
    for (let at = 0; at < messages.length; at += 25)
      expect(agrees(messages.slice(at, at + 25), readCharset(headerText(messages)))).toBe(true);
  }
});
