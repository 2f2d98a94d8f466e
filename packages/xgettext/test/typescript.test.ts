import { describe, expect, it } from 'vitest';
import { extractFrom, findingsOf, keysOf } from './helpers.js';

describe('with the parser', () => {
  it.each([
    ['type arguments', 'ts', 'dgettext<A, B>(f<C, D>(), "a")', ['a']],
    ['assertions', 'ts', '_("a" as const); _(<string>"b"); _!("c" satisfies string)', ['a', 'b', 'c']],
    ['methods', 'ts', 'this.t?.gettext?.("a"); (0, t._)("b"); t["gettext"]("c")', ['a', 'b', 'c']],
    ['sums and templates', 'ts', '_(("a" + `b`) + "\\u{1F600}")', ['ab😀']],
    [
      'declarations, which are no calls',
      'ts',
      'function _(s = "no") {} interface I { gettext(s: "no"): void }',
      [],
    ],
    ['decorators', 'ts', '@tag(_("a")) export class A { m(@inject(_("b")) p) {} }', ['a', 'b']],
    ['regular expressions', 'mjs', 'if (a) /"/.test(b); x = /[/]"/; _("a")', ['a']],
    ['calls in substitutions', 'ts', 'tag`${_("a")} ${`${_("b")}`}`', ['a', 'b']],
    ['JSX', 'jsx', '<p a={_("a")}>Don\'t _("no") http://x {_("b")}</p>', ['a', 'b']],
    ['TSX', 'tsx', 'const f = <T,>(n: T) => <>{npgettext("c", "s", "p", n)}</>', ['c|s|p']],
    ['a name that is declared twice', 'ts', 'let a; let a; _("a")', ['a']],
  ])('reads %s', (_, extension, source, keys) => {
    expect(keysOf(extension, source)).toEqual(keys);
    expect(findingsOf(extension, source)).toEqual([]);
  });

  it('takes a keyword with dots', () => {
    expect(keysOf('ts', 'i18n.t("a"); other.t("no")', { keywords: ['i18n.t'] })).toEqual(['a']);
  });

  it('gives lines, comments and formats as for JavaScript', () => {
    const source = '// NOTE: a\n_("%s");\n// NOTE: far\nf();\nx = <p>\n{/* NOTE: b */}\n{_("é")}</p>';
    expect(extractFrom('tsx', Buffer.from(source), { commentTag: 'NOTE' }).messages).toMatchObject([
      { references: [{ line: 2 }], extractedComments: ['NOTE: a'], flags: ['possible-javascript-format'] },
      { references: [{ line: 7 }], extractedComments: ['NOTE: b'], msgid: 'é' },
    ]);
  });

  it('takes all strings but types and tagged templates', () => {
    expect(keysOf('ts', 'let a: "no" = f("a" + "b", tag`no`, `c`)', { take: 'all' })).toEqual(['ab', 'c']);
  });

  it.each([
    ['_(`a ${b}`)', 'argument 1 of _() is a template literal with a substitution'],
    ['_("a" + b)', 'argument 1 of _() is put together at run time'],
    ['ngettext("a", b, n)', 'argument 2 of ngettext() is not a string literal'],
  ])('warns about %s', (call, cause) => {
    const { messages, diagnostics } = extractFrom('ts', `\n${call}`);
    expect(messages).toEqual([]);
    expect(diagnostics).toMatchObject([
      { line: 2, severity: 'warning', message: `cannot extract a message: ${cause}` },
    ]);
  });

  it('still finds the messages of a file that it cannot finish', () => {
    const source =
      '_("before");\nif (( {\n<p>Don\'t {_(\'in\')} http://x {_<T>("\\u{41}")}</p><a/>; _("after")';
    expect(keysOf('tsx', source)).toEqual(['before', 'in', 'A', 'after']);
    expect(findingsOf('tsx', source)).toEqual(['3 warning syntax-error']);
  });
});

describe('in plain JavaScript', () => {
  it('is not misled by the text of JSX', () => {
    expect(keysOf('js', '<p>Don\'t {_("a")} http://x {_("b")}</p>')).toEqual(['a', 'b']);
  });

  it('is not misled by a shift or a comparison', () => {
    expect(keysOf('js', 'x = 1 << 2; y = i++ < n; _(a > b ? "a" : "b")')).toEqual(['a']);
  });

  it.each([
    ['_(`a ${b}`); f(`c ${d}`)', 'not-extracted'],
    ['_("\\u{41}"); f("\\u{41}")', 'misread-escape'],
  ])('warns about %s', (source, code) => {
    expect(findingsOf('js', source)).toEqual([`1 warning ${code}`]);
  });
});
