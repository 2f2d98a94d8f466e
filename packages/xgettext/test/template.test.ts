import { getHeaderField } from '@msgkit/catalog-core';
import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { extract } from '../src/index.js';
import { extractFrom, findingsOf, keysOf, latin1 } from './helpers.js';

const first = (...args) => extractFrom(...args).messages[0];

describe('keywords', () => {
  it.each([
    ['takes a context and a plural', ['t:1c,2,3'], 't("c", "s", "p")', ['c|s|p']],
    [
      'tells overloads apart by their number of arguments',
      ['t:1,1t', 't:1c,2,2t'],
      't("a"); t("c", "b")',
      ['a', 'c|b'],
    ],
    ["splits glib's context off", ['Q:1g'], 'Q("c|a|b")', ['c|a|b']],
    ['prefers the shape with a plural', ['t:1', 't:1,2'], 't("s", "p"); t("x", n)', ['s|p', 'x']],
    ['takes nothing when an argument is no string', [], 'ngettext("s", p, n)', []],
    ['ends an inner call first', [], '_(_("inner") ? "outer" : "other")', ['inner', 'outer']],
    ['lets white space stand before the arguments', [], 'x = dgettext \n (d, "a")', ['a']],
  ])('%s', (_, keywords, source, keys) => {
    expect(keysOf('c', source, { keywords })).toEqual(keys);
  });

  it('can do without the default ones', () => {
    expect(keysOf('c', 'gettext("a"); _("b")', { defaultKeywords: false })).toEqual(['b']);
  });

  it.each([
    ['missing-context', ['Q:1g'], 'Q("a")'],
    ['ambiguous-keyword', ['t:1', 't:2'], 't("a", "b")'],
    ['context-mismatch', ['t:1g,2g'], 't("a|s", "b|p")'],
    ['empty-msgid', [], '_("")'],
    ['mixed-plural', [], '_("s"); ngettext("s", "p", n)'],
    ['invalid-format', [], 'printf(_("%y"))'],
    ['unterminated-string', [], '_("a\n)'],
  ])('warns of %s', (code, keywords, source) => {
    expect(findingsOf('c', source, { keywords })).toEqual([`1 warning ${code}`]);
  });
});

describe('comments', () => {
  it.each([
    ['reach over blank lines', '/* a */\n\n_("x")', ['a']],
    ['end with a later line of code', '/* a */\nf();\n_("x")', []],
    ['are not repeated for the next use', '/* a */ _("x");\n/* a */ _("x");', ['a']],
  ])('%s', (_, source, comments) => {
    expect(first('c', source, { commentTag: '' }).extractedComments).toEqual(comments);
  });

  it('start at the tag, and lose the margin before it', () => {
    const source = '/* skip\n * NOTE: one\n * two */ _("x")';
    expect(first('c', source, { commentTag: 'NOTE:' }).extractedComments).toEqual(['NOTE: one', 'two']);
  });

  it('set flags even if none are kept', () => {
    expect(first('c', '// xgettext: no-c-format, range: 1..5, no-wrap\n_("%d")').flags).toEqual([
      'no-c-format',
      'range: 1..5',
      'no-wrap',
    ]);
  });
});

describe('format strings', () => {
  it.each([
    ['are guessed from their directives', '_("%d")', ['possible-c-format']],
    ['are known from their place', 'printf(_("x"))', ['c-format']],
    ['do not show through any function', 'printf(f(_("x")))', []],
    ['need a valid plural', 'ngettext("%d", "%y", n)', []],
  ])('%s', (_, source, flags) => {
    expect(first('c', source).flags).toEqual(flags);
  });
});

describe('checks', () => {
  it.each([
    ['ellipsis-unicode', 'Wait... now', 'a...b'],
    ['space-ellipsis', 'Wait …', 'Wait…'],
    ['quote-unicode', "say 'x' now", "don't won't"],
    ['bullet-unicode', '* a\\n* b', '* a\\n- b'],
  ])('%s', (check, bad, good) => {
    expect(findingsOf('c', `_("${good}");\n_("${bad}")`, { checks: [check] })).toEqual([`2 error ${check}`]);
  });

  it('can be turned on and off by a comment', () => {
    const source = '/* xgettext: no-ellipsis-unicode-check, space-ellipsis-check */ _("a ...")';
    expect(findingsOf('c', source, { checks: ['ellipsis-unicode'] })).toEqual(['1 error space-ellipsis']);
  });

  it('can ask for two spaces after a sentence', () => {
    expect(
      findingsOf('c', '_("a... b")', { checks: ['ellipsis-unicode'], doubleSpaceEndsSentence: true }),
    ).toEqual([]);
  });
});

describe('charsets', () => {
  it.each([
    ['c', latin1('_("\xe9 \\351")'), 'ISO-8859-1', 'é é'],
    ['c', Buffer.from('_("\\303\\251 \\x2022")'), 'UTF-8', 'é •'],
    ['c', Buffer.from('\ufeff_("é")', 'utf16le'), undefined, 'é'],
    ['py', latin1('# coding: latin-1\n_("\xe9")'), undefined, 'é'],
    ['py', Buffer.from('_("é \\xa0" u"\\N{EM DASH}")'), undefined, 'é \u00a0—'],
  ])('reads %s in its charset (%#)', (extension, bytes, fromCode, msgid) => {
    const { catalog, messages } = extractFrom(extension, bytes, { fromCode });
    expect([messages[0].msgid, getHeaderField(catalog, 'Content-Type')]).toEqual([
      msgid,
      'text/plain; charset=UTF-8',
    ]);
  });

  it.each([
    ['c', '\n_("\xe9")', undefined],
    ['c', '// \xe9\n_("e")', undefined],
    ['c', '\n_("\xe9")', 'UTF-8'],
    ['js', '\n// \xe9', undefined],
    ['py', '\n# \xe9', undefined],
  ])('refuses bytes outside the charset in %s (%#)', (extension, source, fromCode) => {
    expect(findingsOf(extension, latin1(source), { fromCode })).toEqual(['2 error source-encoding']);
  });

  it('leaves a binary string out of all strings, with a warning', () => {
    const { messages, diagnostics } = extractFrom('c', latin1('"\\377", "a"'), {
      take: 'all',
      fromCode: 'UTF-8',
    });
    expect([messages.map(({ msgid }) => msgid), diagnostics[0].code]).toEqual([['a'], 'binary-string']);
  });
});

describe('catalogs', () => {
  const existing = parsePo(
    'msgid ""\nmsgstr "Language: de\\n"\n\nmsgid "a"\nmsgstr "A"\n\n#~ msgid "old"\n#~ msgstr "alt"\n',
  );

  it('keeps the translations of a joined one, also the obsolete', () => {
    const { messages, diagnostics } = extractFrom('c', '_("b"); _("a")', { existing });
    expect(messages.map(({ msgid, msgstr, obsolete }) => [msgid, msgstr[0], obsolete])).toEqual([
      ['a', 'A', false],
      ['b', '', false],
      ['old', 'alt', true],
    ]);
    expect(diagnostics.map(({ code }) => code)).toEqual(['header-replaced']);
  });

  it('leaves out the live messages of an excluded one', () => {
    expect(keysOf('c', '_("a"); _("old"); pgettext("c", "a")', { exclude: [existing] })).toEqual([
      'old',
      'c|a',
    ]);
  });

  it('refuses two translations of one message', () => {
    expect(findingsOf('po', 'msgid "a"\nmsgstr "other"\n', { existing, header: false })).toEqual([
      '1 error duplicate-message',
    ]);
  });
});

describe('languages', () => {
  it('refuses another language by name, and still reads the other files', () => {
    const { stats, diagnostics } = extract([
      { name: 'a.java', content: '' },
      { name: 'b.py.in', content: '_("x")' },
    ]);
    expect(diagnostics).toMatchObject([
      { file: 'a.java', severity: 'error', message: "language 'Java' is not supported" },
    ]);
    expect(stats).toEqual({ files: 2, messages: 1 });
  });

  it.each([
    ['c', '_('],
    ['py', '_(['],
    ['js', '_({'],
    ['el', '(_ '],
    ['ts', '_('],
  ])('takes any depth of nesting in %s', (extension, opening) => {
    const call = extension === 'el' ? '(_ "deep")' : '_("deep")';
    expect(keysOf(extension, opening.repeat(50_000) + call)).toEqual(['deep']);
  });
});
