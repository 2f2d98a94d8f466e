import { hasGnu, poHeader, Random, randomTextCatalog, runGnu } from '#testing';
import { createMessage } from '@msgkit/catalog-core';
import { findCharset, UTF8 } from '@msgkit/charsets';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createPoPrinter, parsePo, printPo } from '../src/index.js';

/** The entries after the header, read and printed again. */
function reprint(entries, options = {}, header = poHeader()) {
  return UTF8.decode(printPo(parsePo(header + entries), options)).replace(/^msgid[^]*?\n#?\n/, '');
}

/** The lines that a msgid is wrapped into on a page of 20 columns. */
function wrapped(msgid, flags = [], charset = 'UTF-8') {
  const header = createMessage({ msgid: '', msgstr: [`charset=${charset}`] });
  const bytes = printPo({ messages: [header, createMessage({ msgid, flags })] }, { width: 20 });
  const entry = findCharset(charset).decode(bytes).split('\n\n')[1];
  return [...entry.matchAll(/^(?:msgid )?"(.*)"$/gm)].map(([, line]) => line);
}

describe('wrapping', () => {
  it('keeps a string that fits in 79 columns on the line of its keyword', () => {
    const words = `${'word '.repeat(14)}x`;
    expect(reprint(`msgid "${words}"\nmsgstr "${words}"`)).toBe(`msgid "${words}"\nmsgstr ""\n"${words}"\n`);
  });

  it.each([
    ['after a space', 'one two three four five', ['', 'one two three ', 'four five']],
    ['after each newline', 'a\nb\n', ['', 'a\\n', 'b\\n']],
    ['after a hyphen or a slash', 'well-known/long-winded', ['', 'well-known/long-', 'winded']],
    [
      'after a full stop before a letter',
      'www.some-example.organisation',
      ['', 'www.some-example.', 'organisation'],
    ],
    ['nowhere in one long word', 'x'.repeat(30), ['x'.repeat(30)]],
    ['not before a final newline', 'one two three four \n', ['', 'one two three ', 'four \\n']],
    ['not inside an escape', `a${'\\'.repeat(10)}`, ['', `a${'\\'.repeat(16)}`, '\\'.repeat(4)]],
    ['by column in wide scripts', '漢字'.repeat(6), ['', '漢字漢字漢字漢字漢', '字漢字']],
    ['not before closing punctuation', `${'漢'.repeat(9)}。`, ['', '漢'.repeat(8), '漢。']],
    ['not counting combining marks', 'e\u0301 '.repeat(6), ['e\u0301 '.repeat(6)]],
  ])('breaks %s', (_, text, lines) => {
    expect(wrapped(text)).toEqual(lines);
  });

  it('never breaks inside a directive of the flagged format', () => {
    expect(wrapped('one two three 1 % d')).toEqual(['', 'one two three 1 % ', 'd']);
    expect(wrapped('one two three 1 % d', ['c-format'])).toEqual(['', 'one two three 1 ', '% d']);
  });

  it('takes Cyrillic for wide in a legacy East Asian charset', () => {
    expect(wrapped('да да да да')).toEqual(['да да да да']);
    expect(wrapped('да да да да', [], 'EUC-JP')).toEqual(['', 'да да да ', 'да']);
  });

  it('still breaks at newlines under no-wrap', () => {
    expect(wrapped('one two three four five\nsix', ['no-wrap'])).toEqual([
      '',
      'one two three four five\\n',
      'six',
    ]);
  });

  it('wraps references by bytes, even without wrapping, and drops a leading ./', () => {
    expect(reprint('#: ./é.c:1 éé.c:22 b.c:3\nmsgid "a"\nmsgstr ""', { width: 20, wrap: false })).toMatch(
      /^#: é.c:1 éé.c:22\n#: b.c:3\n/,
    );
  });
});

describe('styles', () => {
  const entry = '#: a.c:1 a.c:2\n#, fuzzy\n#| msgid "x"\nmsgid "a\\nb"\nmsgstr "é"\n';

  it.each([
    [
      { indent: true },
      '#: a.c:1 a.c:2\n#, fuzzy\n#| msgid        "x"\nmsgid           "a\\n"\n        "b"\nmsgstr          "é"\n',
    ],
    [{ strict: true }, expect.stringMatching(/^# File: a.c, line: 1\n# File: a.c, line: 2\n#, fuzzy/)],
    [{ escape: true }, expect.stringContaining('msgstr "\\303\\251"')],
    [{ locations: 'file' }, expect.stringMatching(/^#: a.c\n#, fuzzy/)],
    [{ locations: 'never' }, expect.stringMatching(/^#, fuzzy/)],
  ])('follows %j', (options, expected) => {
    expect(reprint(entry, options)).toEqual(expected);
  });
});

describe('entries', () => {
  it('lets an empty first comment serve as the separator of the strict style', () => {
    expect(reprint('msgid "a"\nmsgstr ""\n#\nmsgid "b"\nmsgstr ""', { strict: true })).toBe(
      'msgid "a"\nmsgstr ""\n#\nmsgid "b"\nmsgstr ""\n',
    );
  });

  it("prints flags in GNU's order and then the unknown ones", () => {
    expect(
      reprint('#, mine, no-wrap, range: 1..2, sh-format, possible-c-format, fuzzy\nmsgid "a"\nmsgstr "b"'),
    ).toMatch(/^#, fuzzy, c-format, sh-format, range: 1..2, no-wrap, mine\n/);
  });

  it('does not call an untranslated message fuzzy', () => {
    expect(reprint('#, fuzzy\nmsgid "a"\nmsgstr ""')).toBe('msgid "a"\nmsgstr ""\n');
  });

  it('puts obsolete entries last and drops those without any translation', () => {
    const partial = '#~ msgid "c"\n#~ msgid_plural "cs"\n#~ msgstr[0] ""\n#~ msgstr[1] "kept"\n';
    expect(reprint(`#~ msgid "a"\n#~ msgstr ""\n${partial}msgid "b"\nmsgstr ""`)).toBe(
      `msgid "b"\nmsgstr ""\n\n${partial}`,
    );
  });

  it('writes a byte that is invalid in the charset as an escape', () => {
    expect(reprint('msgid "a"\nmsgstr "\\377😀"')).toBe('msgid "a"\nmsgstr "\\377😀"\n');
  });

  it('names the entry with a character that the charset lacks', () => {
    const catalog = parsePo('msgid ""\nmsgstr "charset=ISO-8859-1"\nmsgid "a"\nmsgstr "ő"', {
      file: 'hu.po',
    });
    expect(() => printPo(catalog)).toThrow('hu.po:3: error: "a" holds "ő", which ISO-8859-1 lacks');
  });
});

it.each([
  { comments: ['C:\\'] },
  { extractedComments: ['C:\\'] },
  { references: [{ file: 'src\\' }] },
  { flags: ['mine\\'] },
])('lets no comment that ends in a backslash swallow the msgid: %j', (fields) => {
  const bytes = printPo({ messages: [createMessage({ msgid: 'a', msgstr: ['b'], ...fields })] });
  expect(UTF8.decode(bytes)).toMatch(/\\ \nmsgid/);
  expect(parsePo(bytes).messages).toMatchObject([{ msgid: 'a', msgstr: ['b'] }]);
});

it('leaves a backslash between two comments as GNU does', () => {
  const message = createMessage({
    msgid: 'a',
    extractedComments: ['x \\', 'y \\'],
    references: [{ file: 'a.el' }],
  });
  expect(UTF8.decode(printPo({ messages: [message] }))).toContain('#. x \\\n#. y \\\n#: a.el\n');
  expect(UTF8.decode(printPo({ messages: [message] }, { locations: 'never' }))).toContain(
    '#. x \\\n#. y \\ \nmsgid',
  );
});

it.each([1, 200])('lets no change to one of %i messages reach the others', (count) => {
  const entries = Array.from({ length: count }, (_, index) => `#, c-format\nmsgid "${index}"\nmsgstr ""\n`);
  const [{ flags, comments, references }] = parsePo(entries.join('\n')).messages;
  for (const shared of [flags, comments, references, createMessage({ msgid: 'a' }).msgstr])
    expect(() => shared.push('x')).toThrow(TypeError);
});

it('sees a flag that was added to an array of the caller since the last print', () => {
  const flags = ['c-format'];
  const catalog = { messages: [createMessage({ msgid: 'a', flags })] };
  printPo(catalog);
  flags.push('no-wrap');
  expect(UTF8.decode(printPo(catalog))).toContain('#, c-format, no-wrap\n');
});

it('says what is wrong with an argument of the wrong type', () => {
  expect(() => printPo({ messages: [createMessage({ msgid: 'a', msgstr: 'Hallo' })] })).toThrow(
    'the msgstr of "a" must be an array',
  );
  expect(() => printPo({ catalog: { messages: [] } })).toThrow('expected a catalog');
  expect(() => parsePo(new ArrayBuffer(8))).toThrow('new Uint8Array(buffer)');
});

it('prints the same bytes when one printer serves catalogs with other flags and parts', () => {
  const { messages } = randomTextCatalog(new Random(1), 200);
  const variants = [
    {},
    {},
    { msgstr: ['other'] },
    { msgctxt: 'c' },
    { flags: ['no-wrap'] },
    { obsolete: true },
    { previous: { msgid: 'p' } },
  ];
  const print = createPoPrinter({ indent: true });
  for (const variant of variants) {
    const catalog = {
      messages: messages.map((message, index) => (index === 0 ? message : { ...message, ...variant })),
    };
    expect(UTF8.decode(print(catalog))).toBe(UTF8.decode(printPo(catalog, { indent: true })));
  }
});

it('reports progress through a large catalog, both ways', () => {
  const messages = Array.from({ length: 10_000 }, (_, i) => createMessage({ msgid: `message ${i}` }));
  const writing = [];
  const reading = [];
  const bytes = printPo({ messages }, { onProgress: (done, total) => writing.push(done / total) });
  expect(parsePo(bytes, { onProgress: (done, total) => reading.push(done / total) }).messages).toHaveLength(
    10_000,
  );
  for (const shares of [writing, reading]) {
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares[0]).toBeLessThan(0.5);
    expect(shares.at(-1)).toBe(1);
  }
});

describe('generated catalogs', () => {
  const layouts = fc.record({
    width: fc.integer({ min: 0, max: 100 }),
    wrap: fc.boolean(),
    indent: fc.boolean(),
    escape: fc.boolean(),
  });

  it('read back equal', () => {
    const content = ({ messages }) => messages.map((message) => ({ ...message, origin: undefined }));
    fc.assert(
      fc.property(fc.nat(), layouts, (seed, options) => {
        const catalog = randomTextCatalog(new Random(seed), 10);
        expect(content(parsePo(printPo(catalog, options)))).toEqual(content(catalog));
      }),
    );
  });

  it.skipIf(!hasGnu).each(['UTF-8', 'utf8', 'EUC-JP', 'BIG5', 'SHIFT_JIS', 'GB18030', 'ISO-8859-1'])(
    'print in %s as GNU prints them',
    (name) => {
      const charset = findCharset(name);
      fc.assert(
        fc.property(fc.nat(), layouts, (seed, options) => {
          const catalog = randomTextCatalog(
            new Random(seed),
            150,
            name,
            (piece) => charset.encode(piece) !== undefined,
          );
          const words = [
            `--width=${options.width}`,
            options.wrap || '--no-wrap',
            options.indent && '-i',
            options.escape && '-E',
          ];
          const gnu = runGnu(
            'msgattrib',
            words.filter((word) => typeof word === 'string'),
            { stdin: printPo(catalog) },
          );
          expect(charset.decode(printPo(catalog, options))).toBe(charset.decode(gnu.stdout));
        }),
        { numRuns: 8, endOnFailure: true },
      );
    },
  );
});

describe('a domain with no header', () => {
  const header = (charset) => `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n`;
  const entry = (text) => `msgid "piece"\nmsgstr "${text}"\n`;

  describe.each([
    ['ISO-8859-1', 'Stück'],
    ['SHIFT_JIS', '表示'],
    ['UTF-8', 'Stück'],
  ])('keeps its bytes in %s', (charset, text) => {
    it.each([
      ['after the header', `${header(charset)}\ndomain "two"\n\n${entry(text)}`],
      ['before the header', `${entry(text)}\ndomain "two"\n\n${header(charset)}`],
    ])('%s', (_, file) => {
      const bytes = findCharset(charset).encode(file);
      const catalog = parsePo(bytes);
      expect(catalog.messages.find(({ msgid }) => msgid === 'piece').msgstr).toEqual([text]);
      expect([...printPo(catalog)]).toEqual([...bytes]);
    });
  });

  it("is refused if the file's charset lacks one of its characters", () => {
    const catalog = parsePo(`${header('ISO-8859-1')}domain "two"\n${entry('表示')}`);
    expect(() => printPo(catalog)).toThrow('which ISO-8859-1 lacks');
  });
});

it('keeps the bytes of a domain that has a name beyond ASCII and a charset of its own', () => {
  const part = (charset, start) =>
    findCharset(charset).encode(
      `${start}${poHeader('Language: de').replace('UTF-8', charset)}msgid "open"\nmsgstr "öffnen"\n`,
    );
  const bytes = Buffer.concat([part('ISO-8859-1', ''), part('UTF-8', '\ndomain "Menü"\n\n')]);
  const catalog = parsePo(bytes);
  expect(catalog.messages.at(-1)).toMatchObject({ domain: 'Menü', msgstr: ['öffnen'] });
  expect(Buffer.from(printPo(catalog)).toString('latin1')).toBe(bytes.toString('latin1'));
});
