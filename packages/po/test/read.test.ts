import { poHeader } from '#testing';
import { CatalogError, getHeaderField } from '@msgkit/catalog-core';
import { describe, expect, it } from 'vitest';
import { parsePo, printPo, readPo } from '../src/index.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const only = (text) => parsePo(text).messages.at(-1);
const headerFor = (charset) => `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\n`;

describe('entries', () => {
  it('reads every part of an entry', () => {
    const text = `# mine
#. theirs
#: a.c:1 b.c
#, fuzzy, c-format, range: 1..5
#| msgctxt "old context"
#| msgid "old"
#| msgid_plural "olds"
msgctxt "context"
msgid "one"
msgid_plural "many"
msgstr[0] "eins"
msgstr[1] "vie" "le"
`;
    expect(parsePo(text, { file: 'de.po' }).messages).toEqual([
      {
        msgctxt: 'context',
        msgid: 'one',
        msgidPlural: 'many',
        msgstr: ['eins', 'viele'],
        comments: ['mine'],
        extractedComments: ['theirs'],
        references: [{ file: 'a.c', line: 1 }, { file: 'b.c' }],
        fuzzy: true,
        flags: ['c-format', 'range: 1..5'],
        previous: { msgctxt: 'old context', msgid: 'old', msgidPlural: 'olds' },
        obsolete: false,
        origin: { file: 'de.po', line: 9, msgstrLine: 11 },
      },
    ]);
  });

  it('reads an obsolete entry with its previous source', () => {
    expect(only('#~| msgid "a"\n#~ msgid "b"\n#~ msgstr ""\n#~ "c"\n')).toMatchObject({
      obsolete: true,
      previous: { msgid: 'a' },
      msgid: 'b',
      msgstr: ['c'],
    });
  });

  it('keeps no context and an empty context apart', () => {
    const { messages } = parsePo('msgid "a"\nmsgstr "1"\n\nmsgctxt ""\nmsgid "a"\nmsgstr "2"\n');
    expect(messages.map(({ msgctxt }) => msgctxt)).toEqual([undefined, '']);
  });

  it('puts entries in the domain named before them', () => {
    const { messages } = parsePo(
      'msgid "a" msgstr ""\ndomain "x"\nmsgid "a" msgstr ""\ndomain "messages"\nmsgid "b" msgstr ""',
    );
    expect(messages.map(({ msgid, domain }) => [msgid, domain])).toEqual([
      ['a', undefined],
      ['b', undefined],
      ['a', 'x'],
    ]);
  });

  it('joins a line that ends in a backslash to the next, and still counts both', () => {
    expect(only('# a\\\nb\nmsgid "c\\\nd"\nmsgstr ""\n')).toMatchObject({
      comments: ['ab'],
      msgid: 'cd',
      origin: { line: 3, msgstrLine: 5 },
    });
  });

  it('reads an empty file', () => {
    expect(readPo(new Uint8Array())).toEqual({ catalog: { messages: [] }, diagnostics: [] });
  });
});

describe('escapes', () => {
  it.each([
    [String.raw`\a\b\f\n\r\t\v\"\\`, '\x07\b\f\n\r\t\v"\\'],
    [String.raw`\101\1a\x41\x4142`, 'A\x01aAB'],
    [String.raw`\303\251`, 'é'],
    [String.raw`\303" "\251`, 'é'],
    [String.raw`a\0b" "c`, 'ac'],
  ])('reads %s', (escaped, text) => {
    expect(only(`${poHeader()}msgid "a"\nmsgstr "${escaped}"\n`).msgstr).toEqual([text]);
  });

  it("reads an octal escape in the file's charset", () => {
    expect(only(bytes(`${headerFor('KOI8-R')}msgid "a"\nmsgstr "\\301"\n`)).msgstr).toEqual(['а']);
  });
});

describe('comments', () => {
  it.each([
    [
      'a:1 a:1 b : 2 c :3 d: 4 e:007',
      [
        ['a', 1],
        ['b', 2],
        ['c', 3],
        ['d', 4],
        ['e', 7],
      ],
    ],
    [
      'h:x i: C:\\j.c:2',
      [
        ['h:x', undefined],
        ['i:', undefined],
        ['C:\\j.c', 2],
      ],
    ],
    ['\u2068my file.c\u2069:3', [['\u2068my file.c\u2069', 3]]],
  ])('reads the references %s', (line, expected) => {
    expect(
      only(`#: ${line}\nmsgid "a"\nmsgstr ""\n`).references.map(({ file, line }) => [file, line]),
    ).toEqual(expected);
  });

  it.each([
    ['#, no-wrap python-format,c-format', ['c-format', 'python-format', 'no-wrap']],
    ['#, c-format, no-c-format', ['no-c-format']],
    ['#, range: 5..1', []],
    ['#, no-review, c-format, placeholders:"a, b"', ['c-format', 'no-review', 'placeholders:"a, b"']],
    ['#, icu-format, c-format\n#, no-wrap', ['no-wrap', 'icu-format']],
    ['#= rust-format\n#, c-format', ['c-format', 'rust-format']],
  ])('reads the flags %j', (lines, flags) => {
    expect(only(`${lines}\nmsgid "a"\nmsgstr ""\n`).flags).toEqual(flags);
  });

  it('passes over references and extracted comments when asked', () => {
    const { messages } = parsePo('# mine\n#. theirs\n#: a.c:1\nmsgid "a"\nmsgstr ""\n', {
      sourceComments: false,
    });
    expect(messages).toMatchObject([{ comments: ['mine'], extractedComments: [], references: [] }]);
  });

  it('takes a row of equals signs for a comment', () => {
    expect(only('#=====\nmsgid "a"\nmsgstr ""\n')).toMatchObject({ comments: ['====='], flags: [] });
  });
});

describe('charsets', () => {
  it.each([
    ['BIG5', '\xa5\x5c', '功'],
    ['GBK', '\x81\x5c', '乗'],
    ['SHIFT_JIS', '\x95\x5c', '表'],
    ['ISO-8859-2', '\xb1', 'ą'],
  ])('reads and writes %s, where a byte may look like a backslash', (charset, encoded, text) => {
    const file = bytes(`${headerFor(charset)}msgid "a"\nmsgstr "${encoded}"\n`);
    expect(only(file).msgstr).toEqual([text]);
    expect(Buffer.from(printPo(parsePo(file)))).toEqual(file);
  });

  it('finds a header that is not the first entry, past a misleading msgid', () => {
    const catalog = parsePo(bytes(`msgid "charset=KOI8-R"\nmsgstr "\xe9"\n\n${headerFor('ISO-8859-1')}`));
    expect(catalog.messages[0].msgstr).toEqual(['é']);
  });

  it('reads each domain in its own charset', () => {
    const entry = 'msgid "a"\nmsgstr "\xc1"\n';
    const file = bytes(`${headerFor('ISO-8859-1')}${entry}\ndomain "x"\n\n${headerFor('KOI8-R')}${entry}`);
    expect(
      parsePo(file)
        .messages.filter(({ msgid }) => msgid)
        .map(({ msgstr }) => msgstr[0]),
    ).toEqual(['Á', 'а']);
    expect(Buffer.from(printPo(parsePo(file)))).toEqual(file);
  });

  it('carries a stray byte in a comment through unchanged', () => {
    const file = bytes(`${headerFor('UTF-8')}# caf\xe9\nmsgid "a"\nmsgstr "b"\n`);
    expect(Buffer.from(printPo(parsePo(file)))).toEqual(file);
  });

  it('says what a stray byte looks like in a file that is otherwise UTF-8', () => {
    const file = Buffer.concat([
      Buffer.from(`${headerFor('UTF-8')}msgid "„größer“"\nmsgstr "`),
      bytes('caf\xe9 "\n'),
    ]);
    expect(readPo(file).diagnostics[0].message).toContain('the file looks like UTF-8 mixed with ISO-8859-1');
  });

  it('believes a byte-order mark over the header', () => {
    const catalog = parsePo(Buffer.from(`\ufeff${headerFor('ISO-8859-1')}msgid "a"\nmsgstr "ő"\n`));
    expect(getHeaderField(catalog, 'content-type')).toBe('text/plain; charset=UTF-8');
    expect(catalog.messages[1].msgstr).toEqual(['ő']);
  });
});

describe('errors', () => {
  const errorsIn = (text) =>
    readPo(text).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);

  it('reports every error in one run, each once', () => {
    const lines = [
      'msgid "no translation"',
      'msgid "b"',
      'msgstr[0] "x"',
      'msgid "c" msgid_plural "cs"',
      'msgstr "x"',
      'msgid "d" msgid_plural "ds"',
      'msgstr[1] "x"',
      'msgid "e"',
      '#~ msgstr "x"',
      'msgid "f"',
      'msgstr "open',
      'msgid "g\\q"',
      'msgstr "\\004"',
      'msgid "h"',
      'mgsstr "x"',
      'msgid',
    ];
    expect(errorsIn(lines.join('\n'))).toEqual([
      '1:1 missing-msgstr',
      '2:1 missing-msgid-plural',
      '5:1 plural-form-index',
      '7:1 plural-form-index',
      '9:4 inconsistent-obsolete',
      '11:8 unterminated-string',
      '12:9 invalid-escape',
      '13:8 context-separator',
      '15:1 unknown-keyword',
      '16:6 syntax-error',
    ]);
  });

  it('throws from parsePo, with the file, the place and the cause', () => {
    const parse = () => parsePo('msgid "a"\n', { file: 'de.po' });
    expect(parse).toThrow(CatalogError);
    expect(parse).toThrow("de.po:1:1: error: missing 'msgstr' section [missing-msgstr]");
  });

  it('names both places of a duplicate, unless duplicates are allowed', () => {
    const text = 'msgid "a"\nmsgstr "1"\n\nmsgid "a"\nmsgstr "2"\n';
    expect(readPo(text).diagnostics).toMatchObject([
      { code: 'duplicate-message', line: 4, related: [{ line: 1 }] },
    ]);
    expect(parsePo(text, { allowDuplicates: true }).messages).toHaveLength(2);
  });

  it('gives up on a file that is nothing but errors', () => {
    const { diagnostics } = readPo('what\n'.repeat(5000));
    expect(diagnostics).toHaveLength(1001);
    expect(diagnostics.at(-1).code).toBe('too-many-errors');
  });
});
