import { createPaint } from '@msgkit/command';
import { describe, expect, it } from 'vitest';
import { parsePo } from '@msgkit/po';
import { poHeader, run } from '#testing';
import { printChanges } from '../src/cli/text.js';
import { diffWords } from '../src/diff/words.js';
import { diffCatalogs } from '../src/index.js';

const entry = (msgstr, above = '') => `${above}msgid "Open"\nmsgstr "${msgstr}"\n`;
const diff = (old, now) => diffCatalogs(parsePo(old, { file: 'old.po' }), parsePo(now, { file: 'new.po' }));
const msgdiff = (words, old, now = '') => run('msgdiff', words, { files: { 'old.po': old, 'new.po': now } });
const BOTH = ['old.po', 'new.po'];

describe('diffCatalogs', () => {
  it.each([
    ['added', '', entry('a')],
    ['added', '#~ msgid "Open"\n#~ msgstr "a"\n', entry('a')],
    ['removed', entry('a'), '#~ msgid "Open"\n#~ msgstr "a"\n'],
    ['translated', entry(''), entry('a')],
    ['retranslated', entry('a', '#, fuzzy\n'), entry('b')],
    ['fuzzied', entry('a'), entry('a', '#, fuzzy\n')],
    ['unfuzzied', entry('a', '#, fuzzy\n'), entry('a')],
    ['edited', entry('a'), entry('a', '# note\n')],
    ['edited', entry('a'), entry('a', '#, c-format\n')],
    ['header', poHeader('Language: de'), poHeader('Language: fr')],
  ])('finds a message %s', (kind, old, now) => {
    expect(diff(old, now)).toMatchObject({ changes: [{ kind }], stats: { [kind]: 1 } });
  });

  it.each([
    ['references', entry('a', '#: a.c:1\n'), entry('a', '#: b.c:2\n')],
    [
      'header dates',
      poHeader('POT-Creation-Date: 1', 'PO-Revision-Date: 1'),
      poHeader('PO-Revision-Date: 2'),
    ],
    ['the order of header fields', poHeader('A: 1', 'B: 2'), poHeader('B: 2', 'A: 1')],
    [
      'the charset',
      poHeader() + entry('ö'),
      Buffer.from(poHeader().replace('UTF-8', 'ISO-8859-1') + entry('ö'), 'latin1'),
    ],
    ['a fuzzy mark without a translation', entry(''), entry('', '#, fuzzy\n')],
  ])('sees no difference in %s', (_, old, now) => {
    expect(diff(old, now).changes).toEqual([]);
  });

  it('tells contexts and domains apart', () => {
    expect(diff(entry('a'), `${entry('a', 'msgctxt ""\n')}domain "d"\n${entry('a')}`).stats).toMatchObject({
      added: 2,
      removed: 1,
    });
  });
});

describe('word diffs', () => {
  const marked = (old, now) =>
    diffWords(old, now)
      .map(({ kind, text }) => (kind === 'kept' ? text : `${kind === 'added' ? '+' : '-'}(${text})`))
      .join('');

  it('compare whole words in any alphabet, and characters where there are no spaces', () => {
    expect(marked('открыть файл', 'закрыть файл')).toBe('-(открыть)+(закрыть) файл');
    expect(marked('打开文件', '关闭文件')).toBe('-(打开)+(关闭)文件');
  });

  it('join neighbouring changes', () => {
    expect(marked('a b c d', 'a x y d')).toBe('a -(b c)+(x y) d');
  });

  it('show long texts with nothing in common whole', () => {
    expect(diffWords('a '.repeat(500), 'b,'.repeat(500)).map(({ kind }) => kind)).toEqual([
      'removed',
      'added',
    ]);
  });
});

describe('the text', () => {
  it('fits a terminal', () => {
    const text = printChanges(diff(entry('word '.repeat(30)), entry(`${'word '.repeat(30)}more`)), {
      paint: createPaint(false),
      columns: 80,
    });
    expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
    expect(text).toContain('{+more+}');
  });

  it('spells out what a terminal would obey', () => {
    expect(
      printChanges(diff('', entry('\\033[2J\\n')), { paint: createPaint(false), columns: 80 }),
    ).toContain('"\\x1b[2J\\n"');
  });
});

describe('msgdiff', () => {
  const [old, now] = [
    poHeader('Language: de') + entry('Datei laden'),
    poHeader('Language: nl') + entry('Datei holen', '#, fuzzy\n'),
  ];

  it('lists the changes without colour on a pipe, and exits with 1', () => {
    const { status, stdout } = msgdiff(BOTH, old, now);
    expect(stdout.toString()).toBe(`new.po:1: header
  Language: [-de-]{+nl+}

new.po:7: retranslated
  #,     {+fuzzy+}
  msgid  "Open"
  msgstr "Datei [-laden-]{+holen+}"

1 retranslated, 1 header changed
`);
    expect(status).toBe(1);
  });

  it('prints nothing and exits with 0 for no difference', () => {
    expect(msgdiff(BOTH, old, old)).toMatchObject({ status: 0, stdout: Buffer.from('') });
  });

  it('colours when asked', () => {
    expect(msgdiff(['--color', ...BOTH], old, now).stdout.toString()).toContain('\x1b[32m{+holen+}\x1b[0m');
  });

  it('prints counts, and JSON', () => {
    expect(msgdiff(['--stat', ...BOTH], old, now).stdout.toString()).toBe(
      '1 retranslated, 1 header changed\n',
    );
    expect(JSON.parse(msgdiff(['--json', ...BOTH], old, now).stdout).changes[1]).toMatchObject({
      kind: 'retranslated',
      msgid: 'Open',
      old: { line: 6, msgstr: ['Datei laden'], fuzzy: false },
      new: { line: 7, msgstr: ['Datei holen'], fuzzy: true },
    });
    expect(Object.keys(JSON.parse(msgdiff(['--json', '--stat', ...BOTH], old, now).stdout))).toEqual([
      'stats',
    ]);
  });

  it.each([
    [BOTH, 'old.po:1'],
    [['missing.po', 'new.po'], 'No such file'],
    [['old.po'], 'exactly 2'],
    [['-', '-'], 'standard input'],
    [['--textconv', ...BOTH], 'exactly one'],
  ])('exits with 2 for %j', (words, cause) => {
    expect(msgdiff(words, 'msgid "a')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  it('converts a file for git: sorted, unwrapped, and without references or dates', () => {
    const input = `${poHeader('PO-Revision-Date: 1', 'Language: de')}#: a.c:1\nmsgid "b"\nmsgstr "x "\n"y"\n\nmsgid "a"\nmsgstr ""\n`;
    expect(msgdiff(['--textconv', 'old.po'], input).stdout.toString()).toBe(
      `${poHeader('Language: de')}msgid "a"\nmsgstr ""\n\nmsgid "b"\nmsgstr "x y"\n`,
    );
  });

  it('passes a broken file on to git as it is', () => {
    expect(msgdiff(['--textconv', 'old.po'], '<<<<<<< HEAD\n')).toMatchObject({
      status: 0,
      stdout: Buffer.from('<<<<<<< HEAD\n'),
      stderr: expect.stringContaining('[not-converted]'),
    });
  });
});
