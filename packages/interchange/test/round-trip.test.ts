import { readFileSync } from 'node:fs';
import { createMessage, isHeader, keyOf } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { corpusFiles, findProgram, hasCorpus, inFolder, poHeader, runIn } from '#testing';
import { createHeader, formatOfPath, readCatalogAs, toUnicode, writeCatalogAs } from '../src/index.js';
import { text } from './helpers.js';

const LOSSLESS = ['csv', 'tsv', 'json', 'tmx', 'xliff'];
const PO = `# About\n#, fuzzy\n${poHeader('Language: de', 'Plural-Forms: nplurals=2; plural=n != 1;')}# note
#. hint
#: a.c:1
#, c-format
msgctxt "menu"
msgid "Open %s"
msgstr "%s öffnen"

#, fuzzy
#| msgid "Shut"
msgid "Close"
msgstr "Schließen"

msgid "file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"

msgid "New"
msgstr ""

#~ msgid "Old"
#~ msgstr "Alt"
`;

function through(format, catalog) {
  const { catalog: result, diagnostics } = readCatalogAs(format, writeCatalogAs(format, catalog).bytes);
  expect(diagnostics).toEqual([]);
  return result;
}

const pieces = fc.constantFrom(...'a é😀,;"\'=+-@<>&\\\t\n\r\x07\x1b\x85\u2028', ']]>', '&amp;', '\r\n');
const anyText = fc.string({ unit: pieces, maxLength: 5 });
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const lines = fc.array(
  anyText.map((line) => line.replace(/[\r\n]/g, '')),
  { maxLength: 2 },
);
const anyMessage = fc
  .record({
    msgctxt: optional(anyText),
    msgid: anyText,
    msgidPlural: optional(anyText),
    msgstr: fc.tuple(anyText, anyText, anyText),
    comments: lines,
    extractedComments: lines,
    references: fc.subarray([
      { file: 'a.c', line: 3 },
      { file: '=b', line: undefined },
    ]),
    fuzzy: fc.boolean(),
    flags: fc.subarray(['c-format', 'range: 1..2', 'no-wrap', 'x-own']),
    previous: optional(
      fc.record({ msgctxt: optional(anyText), msgid: anyText, msgidPlural: optional(anyText) }),
    ),
    obsolete: fc.boolean(),
  })
  .filter((fields) => !isHeader(fields))
  .map((fields) =>
    createMessage({ ...fields, msgstr: fields.msgstr.slice(0, fields.msgidPlural === undefined ? 1 : 3) }),
  );

describe.each(LOSSLESS)('through %s and back', (format) => {
  it('a catalog comes out the same', () => {
    expect(text(printPo(through(format, parsePo(PO))))).toBe(PO);
  });

  it('domains survive', () => {
    const po = `${PO}\ndomain "other"\n\n${poHeader('Language: de')}msgid "Close"\nmsgstr "Zu"\n`;
    expect(text(printPo(through(format, parsePo(po))))).toBe(po);
  });

  it.each(['', 'Project-Id-Version: x'])('the unusual header %j survives', (header) => {
    const po = `# About\nmsgid ""\nmsgstr "${header}"\n\nmsgid "a"\nmsgstr "b"\n`;
    expect(text(printPo(through(format, parsePo(po))))).toBe(po);
  });

  it('a template survives', () => {
    const pot = `${poHeader('Language: ').replace('UTF-8', 'CHARSET')}msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[1] ""\n`;
    expect(text(printPo(through(format, parsePo(pot))))).toBe(pot);
  });

  it('any message survives', () => {
    const survives = (list) => {
      const messages = [createHeader('pl'), ...list];
      expect(
        through(format, { messages }).messages.map((message) => ({ ...message, origin: undefined })),
      ).toEqual(messages);
    };
    fc.assert(fc.property(fc.uniqueArray(anyMessage, { selector: keyOf, maxLength: 4 }), survives));
  });

  it.skipIf(!hasCorpus)('real catalogs survive', { timeout: 60_000 }, () => {
    for (const path of [...corpusFiles('charsets').slice(0, 1), ...corpusFiles('scripts').slice(0, 3)]) {
      const catalog = toUnicode(parsePo(readFileSync(path)));
      expect(text(printPo(through(format, catalog))) === text(printPo(catalog)), path).toBe(true);
    }
  });
});

describe('formats that hold less', () => {
  it.each([
    [
      'mo',
      ['obsolete entries', 'fuzzy translations', 'untranslated messages', 'comments, references and flags'],
    ],
    ['properties', ['obsolete entries', 'contexts', 'plural forms', 'previous msgids']],
    ['strings', ['contexts', 'plural forms', 'previous msgids']],
  ])('%s says what it left out', (format, kinds) => {
    const { diagnostics } = writeCatalogAs(format, parsePo(PO));
    expect(diagnostics.map(({ message }) => /hold (.*?):/.exec(message)[1])).toEqual(kinds);
  });

  it('keep the first domain that has messages', () => {
    const { bytes, diagnostics } = writeCatalogAs(
      'properties',
      parsePo('domain "a"\nmsgid "x"\nmsgstr "1"\ndomain "b"\nmsgid "x"\nmsgstr "2"'),
    );
    expect(text(bytes)).toBe('x=1\n');
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('further domains') }]);
  });
});

it('refuses to write a byte that is no character', () => {
  const catalog = { messages: [createMessage({ msgid: 'a', msgstr: ['\udce9'] })] };
  for (const format of LOSSLESS) expect(() => writeCatalogAs(format, catalog)).toThrow('not valid UTF-8');
});

it('tells a format by its extension', () => {
  expect(['a.POT', 'a.gmo', 'x/a.xlf', 'a.tmx/b', 'csv'].map(formatOfPath)).toEqual([
    'po',
    'mo',
    'xliff',
    undefined,
    undefined,
  ]);
});

describe.skipIf(!findProgram('pogrep'))('Translate Toolkit', () => {
  const toolkit = (format, ...command) =>
    inFolder({ [`in.${format}`]: writeCatalogAs(format, parsePo(PO)).bytes }, (folder) =>
      text(runIn(folder, [...command, '--progress=none', `in.${format}`, 'out']).files.out),
    );
  const timeout = 60_000;

  it('reads our CSV', { timeout }, () => {
    const { messages } = parsePo(toolkit('csv', 'csv2po'));
    expect(messages.slice(1, 3)).toMatchObject([
      { msgstr: ['%s öffnen'] },
      { msgid: 'Close', msgstr: ['Schließen'] },
    ]);
  });

  it('reads our XLIFF, plurals and fuzziness included', { timeout }, () => {
    expect(parsePo(toolkit('xliff', 'xliff2po')).messages.slice(1, 4)).toMatchObject([
      { msgstr: ['%s öffnen'], fuzzy: false },
      { msgstr: ['Schließen'], fuzzy: true },
      { msgstr: ['Datei', 'Dateien'], fuzzy: false },
    ]);
  });

  it('finds a unit in our TMX', { timeout }, () => {
    const found = toolkit('tmx', 'pogrep', '--search=target', 'Dateien');
    expect(found.match(/(?<=<seg>).*?(?=<)/g)).toEqual(['files', 'Dateien']);
  });
});
