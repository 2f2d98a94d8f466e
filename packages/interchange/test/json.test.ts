import { getHeaderField } from '@msgkit/catalog-core';
import { compileJson } from '@msgkit/mo';
import { parsePo, printPo } from '@msgkit/po';
import { po as gettextParser } from 'gettext-parser';
import { describe, expect, it } from 'vitest';
import { poHeader } from '#testing';
import { fromGettextParser, toGettextParser } from '../src/index.js';
import { errorOf, messagesOf, pairsOf, read, text, write } from './helpers.js';

const PO = `${poHeader('Language: de', 'Plural-Forms: nplurals=2; plural=n > 1;')}# one
# two
#. hint
#: a.c:1 b.c:2
#, fuzzy, c-format
#| msgid "Shut"
msgid "Close"
msgstr "Schließen"

msgctxt "menu"
msgid "file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"

#~ msgid "Old"
#~ msgstr "Alt"
`;

describe('JSON', () => {
  it('is written without the fields that are at their defaults', () => {
    expect(JSON.parse(write('json', '#, fuzzy\nmsgid "a"\nmsgstr "b"'))).toEqual({
      messages: [{ msgid: 'a', msgstr: ['b'], fuzzy: true }],
    });
  });

  it('takes null for a field that is absent', () => {
    const json =
      '[{"msgctxt": null, "msgid": "a", "previous": {"msgctxt": null, "msgid": "b"}, "references": [{"file": "c", "line": null}]}]';
    const [{ msgctxt, previous, references }] = messagesOf('json', json);
    expect([msgctxt, previous, references]).toEqual([undefined, { msgid: 'b' }, [{ file: 'c' }]]);
  });

  it('reads flat and nested texts', () => {
    const json = '{"__proto__": "a", "messages": {"open": "b"}, "version": "c", "todo": null}';
    expect(pairsOf('json', json)).toEqual([
      ['__proto__', 'a'],
      ['messages.open', 'b'],
      ['version', 'c'],
      ['todo', ''],
    ]);
  });

  it('reads what msgfmt --json compiles', () => {
    const json = compileJson(parsePo(PO));
    expect(messagesOf('json', json)).toMatchObject([
      { msgctxt: 'menu', msgid: 'file', msgstr: ['Datei', 'Dateien'] },
    ]);
    expect(getHeaderField(read('json', json).catalog, 'Plural-Forms')).toBe('nplurals=2; plural=n > 1;');
    expect(errorOf('json', json, { locale: 'fr' }).message).toContain('the file has de');
  });

  it.each(['{\n"a": "b"\n"c": "d"}', '{\n"a":\nb\n}', '{\n"a":\n'])(
    'gives the line of the syntax error in %j',
    (json) => {
      expect(errorOf('json', json)).toMatchObject({ code: 'invalid-json', line: 3 });
    },
  );

  it.each([
    ['{"a": 1}', 'the value of "a"'],
    ['{"a": "\\ud800"}', 'surrogate'],
    ['"a"', 'must hold an object'],
    ['{"messages": [{"msgid": "a", "fuzzy": "no"}]}', 'messages[0] has a "fuzzy" that is not true or false'],
    ['[{"msgid": "a", "msgtsr": "b"}]', 'unknown field "msgtsr"'],
    ['[{"msgid": "a", "msgstr": ["b", "c"]}]', 'no "msgidPlural"'],
    ['{"version": 2, "messages": {}}', 'version 2'],
  ])('refuses %s', (json, cause) => {
    expect(errorOf('json', json).message).toContain(cause);
  });
});

describe("gettext-parser's objects", () => {
  it('are made as gettext-parser makes them', () => {
    const po = PO.replace('#~', '# gone\n#~');
    expect(toGettextParser(parsePo(po))).toEqual(gettextParser.parse(po));
  });

  it('become the catalog that they were parsed from', () => {
    expect(text(printPo(fromGettextParser(gettextParser.parse(PO))))).toBe(PO);
  });

  it('can be built by hand, with the header in `headers`', () => {
    const catalog = fromGettextParser({
      headers: { Language: 'fr' },
      translations: { menu: { a: { msgid: 'a', msgstr: ['b'] } } },
    });
    expect(text(printPo(catalog))).toBe(
      'msgid ""\nmsgstr "Language: fr\\n"\n\nmsgctxt "menu"\nmsgid "a"\nmsgstr "b"\n',
    );
  });

  it('are refused where one message would overwrite another', () => {
    expect(() =>
      toGettextParser(parsePo('msgid "a"\nmsgstr "1"\nmsgctxt ""\nmsgid "a"\nmsgstr "2"')),
    ).toThrow('cannot tell');
  });
});
