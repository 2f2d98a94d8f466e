import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpusPath, differenceFromGnu, hasCorpus, hasGnu, poHeader, ROOT, run } from '#testing';
import { describe, expect, it } from 'vitest';

const old = `${poHeader('POT-Creation-Date: old')}msgid "Open file"\nmsgstr "Datei öffnen"\n`;
const template = `${poHeader('POT-Creation-Date: new')}msgid "Open files"\nmsgstr ""\n`;
const files = { 'de.po': old, 'app.pot': template };
const msgmerge = (line, invocation = {}) =>
  run('msgmerge', line.split(' '), { ...invocation, files: { ...files, ...invocation.files } });
const MERGED = '#, fuzzy\nmsgid "Open files"\nmsgstr "Datei öffnen"\n';

describe('input and output', () => {
  it("merges the sample to GNU's recorded bytes, and says nothing", () => {
    const { stdout, stderr } = run('msgmerge', [
      '--previous',
      ...['de.po', 'garden.pot'].map((name) => join(ROOT, 'test-data/sample/po', name)),
    ]);
    expect(stdout).toEqual(readFileSync(join(ROOT, 'test-data/msgmerge/sample-de.po')));
    expect(stderr).toBe('');
  });

  it('reads standard input, and finds files by directory and without their extension', () => {
    expect(
      String(msgmerge('-D nowhere -D po - deep', { stdin: old, files: { 'po/deep.pot': template } }).stdout),
    ).toContain(MERGED);
  });

  it('writes over its own input', () => {
    expect(String(msgmerge('-o de.po de.po app.pot').files['de.po'])).toContain(MERGED);
  });

  it('writes a catalog with only a header just when forced', () => {
    const empty = { files: { 'de.po': poHeader(), 'app.pot': poHeader() } };
    expect(msgmerge('-o out.po de.po app.pot', empty).files['out.po']).toBeUndefined();
    expect(String(msgmerge('--force-po de.po app.pot', empty).stdout)).toContain('charset=UTF-8');
  });

  it("prints GNU's statistics, and then each new message", () => {
    expect(msgmerge('-v de.po app.pot').stderr).toBe(
      'Read 1 old + 1 reference, merged 1, fuzzied 1, missing 0, obsolete 0.\n',
    );
    expect(msgmerge('-vv de.po app.pot').stderr).toMatch(
      /app.pot:6: note: this message is used but not defined.*\nde.po:6: note: but this definition is similar/,
    );
  });
});

describe('--update', () => {
  it.each([
    ['', {}, {}, ['de.po~']],
    ['--backup=none ', {}, {}, []],
    ['--backup=nu ', {}, {}, ['de.po.~1~']],
    ['--suffix=.bak ', {}, {}, ['de.po.bak']],
    ['', { 'de.po.~9~': '' }, {}, ['de.po.~10~']],
    ['--backup=simple ', { 'de.po.~9~': '' }, {}, ['de.po~']],
    ['', {}, { VERSION_CONTROL: 'off' }, []],
    ['', {}, { SIMPLE_BACKUP_SUFFIX: '.orig' }, ['de.po.orig']],
  ])(
    'with "%s", the files %j and the environment %j keeps the old file as %j',
    (options, extra, env, backups) => {
      const after = msgmerge(`-U ${options}de.po app.pot`, { files: extra, env }).files;
      expect(String(after['de.po'])).toContain(MERGED);
      expect(Object.keys(after).filter((name) => String(after[name]) === old)).toEqual(backups);
    },
  );

  it("leaves the file alone when only the template's date is new", () => {
    const current =
      poHeader().replace('"Content', '"POT-Creation-Date: old\\n"\n"Content') +
      'msgid  "Open files"  msgstr "x"';
    const after = msgmerge('-U de.po app.pot', { files: { 'de.po': current } }).files;
    expect([Object.keys(after), String(after['de.po'])]).toEqual([['app.pot', 'de.po'], current]);
  });

  it('leaves the file alone when the template is broken', () => {
    const {
      status,
      stderr,
      files: after,
    } = msgmerge('-U de.po app.pot', { files: { 'app.pot': 'msgid "a\n' } });
    expect([status, String(after['de.po'])]).toEqual([1, old]);
    expect(stderr).toContain('app.pot:1:7: error: end-of-line within string');
  });

  it('refuses a template and a translation in the wrong order', () => {
    const { status, stderr, files: after } = msgmerge('-U app.pot de.po');
    expect([status, String(after['app.pot'])]).toEqual([1, template]);
    expect(stderr).toContain('fix: give the translation first: msgmerge --update de.po app.pot');
  });

  it('refuses that order too when the output would replace the translation', () => {
    const { status, stderr, files: after } = msgmerge('app.pot de.po -o ./de.po');
    expect([status, String(after['de.po'])]).toEqual([1, old]);
    expect(stderr).toContain('[swapped-files]');
    expect(msgmerge('app.pot de.po -o other.po').status).toBe(0);
  });
});

it.each([
  ['de.po', 'exactly 2 input files required'],
  ['de.po nothing.pot', 'error while opening "nothing.pot" for reading: No such file or directory'],
  ['de.po .', 'error while reading ".": Is a directory'],
  ['-o nowhere/out.po de.po app.pot', 'cannot write output file "nowhere/out.po": No such file or directory'],
  ['-U -o out.po de.po app.pot', '--update and --output-file are mutually exclusive'],
  ['-s -F de.po app.pot', '--sort-output and --sort-by-file are mutually exclusive'],
  ['--backup=none de.po app.pot', '--backup is only valid with --update'],
  ['-U --backup=always de.po app.pot', "invalid backup type 'always'"],
  ['--add-location=some de.po app.pot', "invalid --add-location argument: 'some'"],
])('refuses %s', (line, message) => {
  const { status, stdout, stderr } = msgmerge(line);
  expect([status, stdout.length]).toEqual([1, 0]);
  expect(stderr).toContain(message);
});

describe('what build systems look for', () => {
  it('gives its version, also after other options', () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(String(msgmerge('--update --version').stdout)).toBe(
      `msgmerge (msgkit, GNU-compatible) 0.21\nmsgkit ${version}, an independent implementation; not GNU gettext.\n`,
    );
  });

  it('lists its options between spaces', () => {
    expect(String(msgmerge('--help').stdout)).toMatch(/ --for-msgfmt [^]* --no-fuzzy-matching /);
  });

  it('updates /dev/null from itself', () => {
    expect(msgmerge('--update -q /dev/null /dev/null')).toMatchObject({ status: 0, stderr: '' });
  });
});

it
  .skipIf(!hasGnu || !hasCorpus)
  .each(['geany-ja', 'sphinx-pt_BR', 'transmission-ru', 'vim-ja-eucjp', 'wagtail-sl'])(
  "merges the corpus's %s to GNU's bytes",
  (name) => {
    const args = [
      '-qv',
      '--previous',
      corpusPath('merge', name, 'old.po'),
      corpusPath('merge', name, 'new.pot'),
    ];
    expect(differenceFromGnu({ command: 'msgmerge', args, stderr: /^Read/ })).toBeUndefined();
  },
);
