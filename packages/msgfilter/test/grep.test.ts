import { describe, expect, it } from 'vitest';
import { parsePo } from '@msgkit/po';
import { poHeader, run } from '#testing';
import { grepCatalog } from '../src/index.js';

const TEXT = `${poHeader()}# checked\n#: src/a.c:1\nmsgctxt "menu"\nmsgid "Open"\nmsgstr "Öffnen"\n
#. a count\nmsgid "file"\nmsgid_plural "files"\nmsgstr[0] "Datei"\nmsgstr[1] "Dateien"\n
domain "other"\nmsgid "Quit"\nmsgstr ""\n`;

describe('grepCatalog', () => {
  it.each([
    [{}, []],
    [{ msgctxt: { patterns: [''] } }, ['Open']],
    [{ msgid: { patterns: ['s$'] } }, ['file']],
    [{ msgstr: { patterns: ['ien'] } }, ['file']],
    [{ comments: { patterns: ['c'] } }, ['Open']],
    [{ extractedComments: { patterns: ['c'] } }, ['file']],
    [{ locations: ['src/*'], domains: ['other'] }, ['Open', 'Quit']],
    [{ msgid: { patterns: ['Open', 'Quit'] }, domains: ['other'], invert: true }, ['file', 'Quit']],
  ])('selects by %j', (options, msgids) => {
    expect(
      grepCatalog(parsePo(TEXT), options)
        .catalog.messages.map(({ msgid }) => msgid)
        .filter(Boolean),
    ).toEqual(msgids);
  });
});

describe('msggrep', () => {
  const grep = (...words: string[]) => {
    const { stdout, ...outcome } = run('msggrep', words, {
      stdin: TEXT,
      files: { patterns: 'Quit\nnone\n', empty: '' },
    });
    return { ...outcome, msgids: stdout.toString().match(/(?<=^msgid ").+(?=")/gm) ?? [] };
  };

  it('gives each field its own syntax and patterns', () => {
    expect(grep('-K', '-F', '-e', '.', '-f', 'patterns', '-T', '-e', 'ei|x', '-E').msgids).toEqual([
      'file',
      'Quit',
    ]);
  });

  it('takes neither an empty file nor a last empty pattern for one that matches all', () => {
    expect(grep('-K', '-f', 'empty', '-e', 'Open', '-e', '').msgids).toEqual(['Open']);
  });

  it('folds the ASCII letters of fixed strings under -i', () => {
    expect(grep('-K', '-F', '-i', '-e', 'oPEN', '-e', 'f.le')).toMatchObject({
      msgids: ['Open'],
      stderr: '',
    });
  });

  it('warns where -i does nothing in GNU, and offers --fold-case', () => {
    expect(grep('-T', '-i', '-e', 'öffnen')).toMatchObject({
      msgids: [],
      stderr: expect.stringContaining('--fold-case'),
    });
    expect(grep('-T', '--fold-case', '-e', 'öffnen').msgids).toEqual(['Open']);
  });

  it('refuses a pattern before any field', () => {
    expect(grep('-e', 'a')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot be used before'),
    });
  });
});
