import { findProgram, inFolder, launcher, poHeader, runIn } from '#testing';
import { describe, expect, it } from 'vitest';
import { FramePrinter } from '../src/terminal/frames.lazy.js';
import { ProgressLine } from '../src/terminal/progress.js';

function print(source, details, screen = {}) {
  const printer = new FramePrinter(new Map([['a.po', Buffer.from(source)]]), {
    columns: 40,
    color: false,
    ...screen,
  });
  return printer.print({ code: 'c', severity: 'error', message: 'bad', file: 'a.po', line: 1, ...details });
}
const frame = (...inputs) =>
  print(...inputs)
    .split('\n')
    .slice(1)
    .map((line) => line.slice(8));

describe('code frames', () => {
  it('shows the line, the column, related places and the fix', () => {
    const details = {
      line: 2,
      column: 3,
      related: [{ file: 'a.po', line: 1, message: 'here' }],
      fix: 'mend it',
    };
    expect(print('one\r\ntwo\r\n', details)).toBe(`a.po:2:3: error: bad [c]
    2 | two
      |   ^
a.po:1: note: here
    1 | one
  fix: mend it`);
  });

  it('counts wide characters, marks, emoji and tabs by their columns', () => {
    expect(frame('漢e\u0301😀\t字', { column: 7 })).toEqual(['漢e\u0301😀    字', '         ^^']);
  });

  it('cuts a long line down to the width, around the column', () => {
    const [text, caret] = frame(`${'a'.repeat(1e6)}X${'漢'.repeat(1e6)}`, { column: 1e6 + 1 });
    expect([text, caret]).toEqual([`...${'a'.repeat(13)}X${'漢'.repeat(6)}...`, `${' '.repeat(16)}^`]);
  });

  it('points past the end of a line', () => {
    expect(frame('ab', { column: 3 })).toEqual(['ab', '  ^']);
  });

  it('decodes the charset that the file declares, and UTF-16', () => {
    expect(frame(Buffer.from(`# \xe4\n${poHeader().replace('UTF-8', 'KOI8-R')}`, 'latin1'))).toEqual(['# Д']);
    expect(frame(Buffer.from('\ufeff# ä\r# b', 'utf16le'))).toEqual(['# ä']);
  });

  it('spells out control characters and stray bytes, wherever they come from', () => {
    const source = Buffer.concat([Buffer.from('\x1b[2J\u009b\u202e'), Buffer.of(0xff)]);
    expect(print(source, { message: '\x07', fix: '\r' })).toBe(
      'a.po:1: error: \\x07 [c]\n    1 | \\x1b[2J\\x9b\\u202e\\xff\n  fix: \\x0d',
    );
  });

  it('does without a file that cannot be read', () => {
    expect(print('', { file: '/dev/null/\x1b' })).toBe('/dev/null/\\x1b:1: error: bad [c]');
  });
});

describe('progress', () => {
  function track(...steps) {
    const written = [];
    let now = 0;
    const line = new ProgressLine(
      (text) => written.push(text.replace(/\x1b\[\?7./g, '')),
      () => now,
    );
    for (const [time, done] of steps) {
      now = time;
      line.update('Work', done, 4);
    }
    return written;
  }

  it('says nothing in a short run', () => {
    expect(track([0, 1], [1999, 2], [5000, 4])).toEqual([]);
  });

  it('draws at most ten times a second, and clears the line at the end', () => {
    expect(track([2000, 1], [2050, 2], [2100, 3], [2101, 4], [2102, 4])).toEqual([
      '\r\x1b[KWork [#####---------------] 1/4',
      '\r\x1b[KWork [###############-----] 3/4',
      '\r\x1b[K',
    ]);
  });
});

describe.skipIf(process.platform !== 'linux' || !findProgram('script'))('on a real terminal', () => {
  const files = { 'good.po': 'msgid "a"\nmsgstr "b"\n', 'bad.po': 'msgid "a"\nmsgstr oops\n' };
  const msgcat = launcher('msgkit', 'msgcat')
    .map((word) => `'${word}'`)
    .join(' ');
  const screen = (line, env = {}) =>
    inFolder(files, (folder) => {
      const words = ['script', '-qc', line.replace('msgcat', msgcat), '/dev/null'];
      return String(
        runIn(folder, words, { env: { SHELL: '/bin/sh', TERM: 'xterm', NO_COLOR: '', PO_STYLE: '', ...env } })
          .stdout,
      );
    });

  it('colours a catalog, unless NO_COLOR is set', () => {
    expect(screen('msgcat good.po')).toContain('\x1b[1mmsgid');
    expect(screen('msgcat good.po', { NO_COLOR: '1' })).toBe('msgid "a"\r\nmsgstr "b"\r\n');
  });

  it('does not colour a file', () => {
    expect(screen('msgcat -o out.po good.po; cat out.po')).toBe('msgid "a"\r\nmsgstr "b"\r\n');
  });

  it('colours an error, and frames it even from a pipe and without colour', () => {
    expect(screen('msgcat bad.po')).toContain('\x1b[1;31merror:');
    const plain = screen('cat bad.po | msgcat -', { TERM: 'dumb' });
    expect(plain).toContain('    2 | msgstr oops\r\n      |        ^');
    expect(plain).not.toContain('\x1b');
  });

  it('keeps to one plain line when stderr is redirected', () => {
    expect(screen('msgcat bad.po 2>&1 | cat')).not.toMatch(/\x1b| \| /);
  });
});
