import { getHeaderField } from '@msgkit/catalog-core';
import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { poHeader } from '#testing';
import { printProperties, printStrings } from '../src/index.js';
import { errorOf, messagesOf, pairsOf, poOf, read, text, write } from './helpers.js';

const PO = String.raw`# é */
#. hint
#: ./a.c:1 b.c
#, c-format, no-wrap
msgid "a b=c"
msgstr " é😀\t#\\\""

#, fuzzy
msgid "draft"
msgstr "Entwurf"

msgid "new"
msgstr ""

#~ msgid "old"
#~ msgstr "alt"
`;

describe('.properties', () => {
  it('is written in ASCII, with unfinished entries hidden and obsolete ones left out', () => {
    expect(write('properties', poHeader() + PO)).toBe(String.raw`!=Content-Type\: text/plain; charset\=UTF-8\n

# \u00e9 */
#. hint
#: a.c:1 b.c
#, c-format, no-wrap
a\ b\=c=\ \u00e9\ud83d\ude00\t\#\\"

#, fuzzy
!draft=Entwurf

!new=
`);
  });

  it('reads back what was written', () => {
    expect(poOf('properties', write('properties', PO))).toBe(PO.replace('./', '').replace(/\n#~.*/gs, ''));
  });

  it.each([
    [
      'any separator',
      'a=1\nb : 2\nc 3\n  d\t=  = 4 \ne',
      [
        ['a', '1'],
        ['b', '2'],
        ['c', '3'],
        ['d', '= 4 '],
        ['e', ''],
      ],
    ],
    ['continued lines', 'a\\\n   b=c\\\r\n  d\\', [['ab', 'cd']]],
    [
      'a value that ends in a backslash',
      'a=C:\\\\\nb=2',
      [
        ['a', 'C:\\'],
        ['b', '2'],
      ],
    ],
    [
      'CR line ends',
      '# c\ra=1\rb=2',
      [
        ['a', '1'],
        ['b', '2'],
      ],
    ],
    ['ISO-8859-1', Buffer.from('a=é', 'latin1'), [['a', 'é']]],
    ['UTF-8 with a mark', '\ufeffa=é', [['a', 'é']]],
  ])('reads %s', (_, input, pairs) => {
    expect(pairsOf('properties', input)).toEqual(pairs);
  });

  it('takes "! " for a comment and "!key" for a fuzzy entry', () => {
    expect(poOf('properties', '! note\n!a=b\n')).toBe('# note\n#, fuzzy\nmsgid "a"\nmsgstr "b"\n');
  });

  it.each([
    ['b=\\u12g', 'invalid-escape'],
    ['b=\\ud83d', 'invalid-character'],
    ['b=\\u0000', 'invalid-character'],
    ['a=2', 'duplicate-message'],
  ])('refuses %s', (line, code) => {
    expect(errorOf('properties', `a=1\n${line}`)).toMatchObject({ code, file: 'in', line: 2 });
  });

  it('corrects a charset that cannot hold what was read', () => {
    const { catalog, diagnostics } = read(
      'properties',
      '!=Content-Type: text/plain; charset=ISO-8859-1\\n\na=\\u20ac',
    );
    expect(getHeaderField(catalog, 'Content-Type')).toBe('text/plain; charset=UTF-8');
    expect(diagnostics).toMatchObject([{ severity: 'warning', line: 1 }]);
  });
});

describe('.strings', () => {
  it('is written with flags in comments, and a mark if it is not ASCII', () => {
    expect(write('strings', PO)).toBe(
      '\ufeff' +
        String.raw`// é */
/* Comment: hint */
/* File: a.c:1 */
/* File: b.c:-1 */
/* Flag: c-format */
"a b=c" = " é😀\t#\\\"";

/* Flag: untranslated */
"draft" = "draft" /* = "Entwurf" */;

/* Flag: untranslated */
"new" = "new";

/* Flag: unmatched */
"old" = "alt";
`,
    );
    expect(write('strings', 'msgid "a"\nmsgstr "b"')).toBe('"a" = "b";\n');
  });

  it('reads back what was written, with an untranslated key as its own fuzzy translation', () => {
    const expected = PO.replace('./', '')
      .replace(', no-wrap', '')
      .replace('msgid "new"\nmsgstr ""', '#, fuzzy\nmsgid "new"\nmsgstr "new"');
    expect(poOf('strings', write('strings', PO))).toBe(expected);
  });

  it('keeps a fuzzy translation that would end a block comment', () => {
    const po = '#, fuzzy\nmsgid "a"\nmsgstr "*/"\n';
    expect(write('strings', po)).toContain('"a" = "a"; // = "*/";');
    expect(poOf('strings', write('strings', po))).toBe(po);
  });

  it.each([
    [
      'bare words',
      'a.b = c; d=e; f;',
      [
        ['a.b', 'c'],
        ['d', 'e'],
        ['f', ''],
      ],
    ],
    ['escapes', '"a" = "\\101\\U00e9\\q\\ud83d\\ude00";', [['a', 'Aéq😀']]],
    ['UTF-16', Buffer.from('\ufeff"a" = "é😀";', 'utf16le'), [['a', 'é😀']]],
    ['UTF-8 without a mark', '"a" = "é";', [['a', 'é']]],
  ])('reads %s', (_, input, pairs) => {
    expect(pairsOf('strings', input)).toEqual(pairs);
  });

  it('gives a comment after the semicolon to the next entry', () => {
    const comments = messagesOf('strings', '/** a\r\n   b **/ "1" = "x"; // c\n"2" = "y";').map(
      (message) => message.comments,
    );
    expect(comments).toEqual([['a', 'b'], ['c']]);
  });

  it.each([
    ['"a" = "b"\n"c" = "d";', "expected ';'"],
    ['"a" "b";', "expected '=' or ';'"],
    ['"a" = "b', 'unterminated string'],
    ['"a" =', 'unterminated key/value pair'],
    ['{ "a" = "b"; }', 'expected a key'],
    ['/* "a" = "b";', 'never closed'],
  ])('refuses %j', (input, cause) => {
    expect(errorOf('strings', `\n${input}`)).toMatchObject({
      line: 2,
      message: expect.stringContaining(cause),
    });
  });
});

describe.each([printProperties, printStrings])('%o', (print) => {
  it.each([
    ['msgctxt "c"\nmsgid "a"\nmsgstr "b"', 'context dependent translations'],
    ['#~ msgid "a"\n#~ msgid_plural "as"\n#~ msgstr[0] "b"', 'plural form translations'],
    ['domain "d"\nmsgid "a"\nmsgstr "b"', 'multiple translation domains'],
  ])('refuses %j, as GNU does', (po, cause) => {
    expect(() => print(parsePo(po))).toThrow(cause);
  });

  it('declares UTF-8 whatever the catalog was in', () => {
    const po = Buffer.from(`${poHeader().replace('UTF-8', 'ISO-8859-1')}msgid "a"\nmsgstr "é"`, 'latin1');
    expect(text(print(parsePo(po)))).toMatch(/=UTF-8[^]*(?:é|\\u00e9)/);
  });
});
