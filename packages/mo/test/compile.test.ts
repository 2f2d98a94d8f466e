import { readFileSync } from 'node:fs';
import { corpusFiles, hasCorpus, hasGnu, poHeader, Random, runGnu } from '#testing';
import { createMessage } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { compileJson, compileMo, parseMo } from '../src/index.js';
import { SYSTEM_DEPENDENT, wordAt } from './catalogs.js';

const compile = (po, options) => compileMo(parsePo(po), options);
const compiledIds = (po, options) => parseMo(compile(po, options)).messages.map(({ msgid }) => msgid);
const numbered = (count) =>
  Array.from({ length: count }, (_, index) => `msgid "a${index}" msgstr "b"\n`).join('');
const hex = (bytes) => Buffer.from(bytes).toString('hex');

describe('compileMo', () => {
  it('lays out the header, the two tables, the hash table and the strings', () => {
    const words = ['950412de', 0, 1, '1c', '24', 3, '2c', 1, '38', 2, '3a', 0, 1, 0];
    expect(hex(compile('msgid "a" msgstr "bc"', { endianness: 'big' }))).toBe(
      `${words.map((word) => String(word).padStart(8, '0')).join('')}6100626300`,
    );
  });

  it("gives small hash tables GNU's sizes", () => {
    expect([1, 2, 3, 4, 5, 6, 8, 9].map((count) => wordAt(compile(numbered(count)), 20))).toEqual([
      3, 5, 5, 5, 7, 11, 11, 13,
    ]);
  });

  it('leaves the hash table out, unless system-dependent strings need it', () => {
    expect([numbered(5), SYSTEM_DEPENDENT].map((po) => wordAt(compile(po, { hash: false }), 20))).toEqual([
      0, 7,
    ]);
  });

  it('starts each string at a multiple of the alignment', () => {
    const bytes = compile(numbered(2), { alignment: 12 });
    expect([32, 40, 48, 56].map((at) => wordAt(bytes, at))).toEqual([84, 96, 108, 120]);
    expect(() => compile(numbered(1), { alignment: 0 })).toThrow('the alignment must be');
  });

  it('sorts by bytes, not by UTF-16 units', () => {
    expect(compiledIds(`${poHeader()}msgid "😀" msgstr "x"\nmsgid "ａ" msgstr "x"`)).toEqual([
      '',
      'ａ',
      '😀',
    ]);
  });

  it('leaves out untranslated, obsolete and fuzzy messages, but not a fuzzy header', () => {
    const po = `#, fuzzy\n${poHeader()}msgid "u" msgstr ""\n#, fuzzy\nmsgid "f" msgstr "x"\n#~ msgid "o"\n#~ msgstr "x"\n`;
    expect(compiledIds(po)).toEqual(['']);
    expect(compiledIds(po, { useFuzzy: true })).toEqual(['', 'f']);
  });

  it('drops the first POT-Creation-Date, in that letter case only', () => {
    const po = 'msgid "" msgstr "pot-creation-date: a\\nPOT-Creation-Date: b\\nPOT-Creation-Date: c\\n"';
    expect(parseMo(compile(po)).messages[0].msgstr).toEqual(['pot-creation-date: a\nPOT-Creation-Date: c\n']);
  });

  it('raises the minor revision for a macro, and the major one for the I flag', () => {
    const revision = (msgstr) => wordAt(compile(`#, c-format\nmsgid "%d" msgstr "${msgstr}"`), 4);
    expect(['%d', '%<PRId8>', '%Id', '%Id %'].map(revision)).toEqual([0, 1, 0x10001, 0]);
  });

  it('ends a string at a NUL', () => {
    const messages = [createMessage({ msgid: 'a\0b', msgstr: ['c\0d'] })];
    expect(parseMo(compileMo({ messages })).messages).toEqual([createMessage({ msgid: 'a', msgstr: ['c'] })]);
  });

  it('writes the declared charset, and names a message that it cannot hold', () => {
    const po = (text) => `msgid "" msgstr "charset=ISO-8859-2\\n"\nmsgid "a" msgstr "${text}"`;
    expect(hex(compile(po('ł')).slice(-2))).toBe('b300');
    expect(() => compile(po('я'))).toThrow('"a" has a character that ISO-8859-2 lacks');
  });

  it('refuses a key that two domains define', () => {
    expect(() => compile(`${numbered(1)}domain "other"\n${numbered(1)}`)).toThrow('"a0" is defined twice');
  });
});

describe('compileJson', () => {
  it('holds the version, the language, the rule and the messages', () => {
    const po = `${poHeader('Language: de', 'plural-forms: nplurals=2; plural=n != 1')}
      msgctxt "menu" msgid "Open" msgstr "Öffnen"
      msgid "__proto__" msgstr "Urbild"
      msgid "day" msgid_plural "days" msgstr[0] "Tag" msgstr[1] "Tage"
      msgid "untranslated" msgstr ""`;
    expect(compileJson(parsePo(po))).toBe(
      '{"version":1,"language":"de","pluralForms":"nplurals=2; plural=n != 1;",' +
        '"messages":{"menu\\u0004Open":"Öffnen","__proto__":"Urbild","day":["Tag","Tage"]}}\n',
    );
  });

  it('gives plain Unicode for a character that its charset has several codes for', () => {
    const po = Buffer.from(
      'msgid "" msgstr "charset=CP932\\n"\nmsgid "a" msgstr "\x81\xe6\x87\x9a\xfa\x5b"',
      'latin1',
    );
    expect(JSON.parse(compileJson(parsePo(po))).messages.a).toBe('∵∵∵');
  });

  it('refuses bytes in an unknown charset', () => {
    const catalog = parsePo(Buffer.from('msgid "a" msgstr "\xe4"', 'latin1'));
    expect(() => compileJson(catalog)).toThrow('"a" has bytes that are not valid UTF-8');
  });

  it('cannot end a script element', () => {
    const json = compileJson(parsePo('msgid "a" msgstr "<!--<script></SCRIPT><b>"'));
    expect(json).not.toMatch(/<(?!b>)/);
    expect(JSON.parse(json).messages.a).toBe('<!--<script></SCRIPT><b>');
  });
});

describe.skipIf(!hasGnu)("against GNU's msgfmt and msgunfmt", () => {
  const OPTIONS = [
    [[], {}],
    [
      ['--endianness=big', '--alignment=8', '--use-fuzzy'],
      { endianness: 'big', alignment: 8, useFuzzy: true },
    ],
    [['--no-hash', '--alignment=3'], { hash: false, alignment: 3 }],
  ];

  function expectGnuBytes(stdin, [args, options], name) {
    const { stdout } = runGnu('msgfmt', [...args, '-o', '-', '-'], { stdin });
    expect(stdout.equals(compile(stdin, options)), `compiling ${name}`).toBe(true);
    const text = runGnu('msgunfmt', ['-'], { stdin: stdout }).stdout;
    expect(text.equals(printPo(parseMo(stdout))), `reading ${name}`).toBe(true);
  }

  it.each(OPTIONS)('agrees on system-dependent strings with %j', (...options) => {
    expectGnuBytes(SYSTEM_DEPENDENT, options, 'the sample');
  });

  it('agrees on keys whose hash overflows 32 bits', () => {
    const random = new Random(7);
    const keys = new Set(
      random.several(500, 500, () =>
        random.several(6, 14, () => random.pick(['\x0f', '\x0f', '\xff'])).join(''),
      ),
    );
    const po = `msgid "" msgstr "charset=ISO-8859-1\\n"\n${[...keys].map((key) => `msgid "${String(key)}" msgstr "x"\n`).join('')}`;
    expectGnuBytes(Buffer.from(po, 'latin1'), OPTIONS[0], 'the keys');
  });

  it.skipIf(!hasCorpus)('agrees on real catalogs in legacy charsets and many scripts', () => {
    [...corpusFiles('charsets'), ...corpusFiles('scripts')].forEach((file, index) =>
      expectGnuBytes(readFileSync(file), OPTIONS[index % OPTIONS.length], file),
    );
  });
});
