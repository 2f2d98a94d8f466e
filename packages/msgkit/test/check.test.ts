import { describe, expect, it } from 'vitest';
import { lintCatalog, parsePo, setHeaderField } from '../src/index.js';
import { githubAnnotation } from '../src/project/lint/github.js';
import { BROKEN, catalog, entry, msgkit } from './project.js';

const grades = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);
const lint = (...entries) => grades(lintCatalog(parsePo(catalog('de', ...entries))));

it.each(['', '#, fuzzy\n'])(
  'warns of a conflict that was left in a translation with the flags %j',
  (flags) => {
    const blocks = '#-#-#-#-#  ours  #-#-#-#-#\\nBeet\\n#-#-#-#-#  theirs  #-#-#-#-#\\nBett';
    expect(lint(`${flags}msgid "Bed"\nmsgstr "${blocks}"\n`)).toEqual(['warning unresolved-conflict']);
    expect(lint(`${flags}msgid "Remove #-#-#-#-#"\nmsgstr "#-#-#-#-# entfernen"\n`)).toEqual([]);
  },
);

it('gives its help for `msgkit help check`', () => {
  expect(String(msgkit('help check').stdout)).toContain('Usage: msgkit check');
});

describe('markup', () => {
  it.each([
    ['<b>Bed</b>', '<b>Beet<b>'],
    ['<b>Bed</b>', 'b>Beet</b>'],
    ['<b><i>Bed</i></b>', '<b><i>Beet</b></i>'],
    ['<a href="/x">Bed</a>', '<a href="/x">Beet</ a>'],
    ['<0>Bed</0>', '<0>Beet'],
  ])('warns of %s as %s', (msgid, msgstr) => {
    expect(lint(entry(msgid, msgstr))).toEqual(['warning markup-unbalanced']);
  });

  it.each([
    ['usage: sow <file>', 'Aufruf: sow <Datei>'],
    ['<b>sow</b> <file><br>', '<B>sow</B> <Datei>'],
    ['<b>Bed</b> and <i>path</i>', '<i>Weg</i> und <b>Beet</b><br/>'],
    ['end</p><p>start', 'Ende</p><p>Anfang'],
    ['a < b > c', 'a <b> c'],
  ])('accepts %s as %s', (msgid, msgstr) => {
    expect(lint(entry(msgid, msgstr))).toEqual([]);
  });

  it('only notes an element that was left out', () => {
    expect(lint(entry('<b>Bed</b>', 'Beet'))).toEqual(['note markup-lost']);
  });

  it('passes over fuzzy translations, unless they are to be used', () => {
    const parsed = parsePo(catalog('de', entry('<b>Bed</b>', '<b>Beet', '#, fuzzy\n')));
    expect(grades(lintCatalog(parsed))).toEqual([]);
    expect(grades(lintCatalog(parsed, { useFuzzy: true }))).toEqual(['warning markup-unbalanced']);
  });
});

describe('accelerators', () => {
  it.each(['_Open', 'Save &As...', 'E_xit', 'Zoom (_2)', 'Pre&ferences'])('misses the one of %s', (msgid) => {
    expect(lint(entry(msgid, 'Auf & zu &&x __x'))).toEqual(['warning accelerator-lost']);
  });

  it.each([
    'file_name',
    'Set LC_ALL',
    'R&D',
    'Drag & drop',
    'Bed &amp; path',
    '__init__',
    '_very_ dry',
    'a?b=1&c=2',
  ])('sees none in %s', (msgid) => expect(lint(entry(msgid, 'Text'))).toEqual([]));

  it('accepts one anywhere in the translation', () => {
    expect(lint(entry('_Open', 'Ö_ffnen'), entry('&File', 'ファイル(&F)'))).toEqual([]);
  });

  it('gives one note where a team leaves them all out', () => {
    const labels = Array.from({ length: 20 }, (_, index) => entry(`_Bed ${index}`, `Beet ${index}`));
    expect(lint(...labels)).toEqual(['note accelerators-unused']);
  });
});

describe('plurals', () => {
  const plural = (...forms) =>
    `msgid "bed"\nmsgid_plural "beds"\n${forms.map((text, form) => `msgstr[${form}] "${text}"\n`).join('')}`;
  const withRule = (language, text) =>
    setHeaderField(parsePo(catalog(language, text)), 'Plural-Forms', 'nplurals=2; plural=n != 1;');

  it('reports a fault once, though two checks find it', () => {
    expect(grades(lintCatalog(withRule('de', plural('a', 'b', 'c'))))).toEqual(['error plural-form-count']);
  });

  it('only warns of what msgfmt accepts', () => {
    expect(lint(plural('', ''))).toEqual(['warning plural-rule-missing']);
  });

  it("compares the rule with the locale's, if the header names no language", () => {
    expect(grades(lintCatalog(withRule('', plural('a', 'b')), { locale: 'pl' }))).toContain(
      'warning plural-rule-wrong',
    );
  });
});

it("escapes users' text in an annotation", () => {
  const diagnostic = {
    severity: 'note',
    code: 'x',
    file: 'a,b::\n.po',
    line: 3,
    message: '100%\r\n::error::no',
  };
  expect(githubAnnotation(diagnostic)).toBe(
    '::notice file=a%2Cb%3A%3A%0A.po,line=3,title=x::100%25%0D%0A::error::no',
  );
});

describe('msgkit check', () => {
  const warned = { 'po/de.po': catalog('de', entry('_Open', 'Öffnen')) };
  const failing = {
    ...warned,
    'po/app.pot': BROKEN,
    'po/fr.po': catalog('fr', entry('%d beds', '%s', '#, c-format\n')),
  };

  it('passes with warnings, unless it is strict about them', () => {
    expect(msgkit('check', warned)).toMatchObject({
      status: 0,
      stdout: 'Checked 1 file: 0 errors, 1 warning, 0 notes.\n',
      stderr: `po/de.po:13: warning: the translation of "_Open" has no '_' accelerator [accelerator-lost]\n`,
    });
    expect(msgkit('check --strict', warned).status).toBe(1);
    expect(msgkit('check --strict --ignore=accelerator-lost', warned).status).toBe(0);
  });

  it('gives every finding as JSON, and fails on errors, which cannot be ignored', () => {
    const { status, stdout } = msgkit('check --format=json --ignore=format-mismatch', failing);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject([
      { file: 'po/app.pot', line: 2, severity: 'error' },
      { file: 'po/de.po', line: 13, severity: 'warning' },
      { file: 'po/fr.po', line: 14, code: 'format-mismatch' },
    ]);
  });

  it('annotates for GitHub, and notices a catalog that LINGUAS leaves out', () => {
    expect(msgkit('check --format=github', { ...warned, 'po/LINGUAS': 'fr # de\n' }).stdout).toMatch(
      /^::warning file=po\/de\.po,line=13,title=accelerator-lost::.*\n::warning file=po\/de\.po,title=not-in-linguas::.*\n$/,
    );
  });
});
