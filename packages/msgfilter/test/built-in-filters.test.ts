import { describe, expect, it } from 'vitest';
import { run } from '#testing';
import { curlQuotes } from '../src/filter/quotes.js';
import { serbianToLatin } from '../src/filter/serbian.js';
import { poWith, translationsIn } from './helpers.js';

describe('quot', () => {
  it.each([
    ['curls double quotes', 'a"b"c', 'a“b”c'],
    ['leaves an empty pair', '""', '""'],
    ['curls a grave accent and an apostrophe', "`a `b'c", '`a ‘b’c'],
    ['curls apostrophes between spaces', "it's 'a' 'b'", "it's ‘a’ ‘b’"],
    ['leaves apostrophes before punctuation', "x 'a'.", "x 'a'."],
    ['wants a space after a quotation that opens a line', "'a' x\n'b'", "‘a’ x\n'b'"],
    ['gives up double quotes at an apostrophe', `"it's"`, `"it's"`],
  ])('%s', (_, text, expected) => expect(curlQuotes(text, false)).toBe(expected));

  it('is bold as boldquot', () => {
    expect(translationsIn(run('msgfilter', ['boldquot'], { stdin: poWith('"a"') }).stdout)).toEqual([
      '“\u001b[1ma\u001b[0m”',
    ]);
  });

  it('converts the catalog to UTF-8', () => {
    const stdin = Buffer.from(poWith('"ä"').replace('UTF-8', 'ISO-8859-1'), 'latin1');
    expect(String(run('msgfilter', ['quot'], { stdin }).stdout)).toMatch(/charset=UTF-8[^]*“ä”/);
  });

  it('refuses a charset that it cannot convert', () => {
    expect(run('msgfilter', ['quot'], { stdin: poWith('a').replace('UTF-8', 'none') }).status).toBe(1);
  });
});

describe('recode-sr-latin', () => {
  it('writes a digraph in capitals next to any capital', () => {
    expect(serbianToLatin('Љубав ЉУБАВ КОЊ AЏа Љ_У')).toBe('Ljubav LJUBAV KONJ ADŽa Lj_U');
  });

  it('keeps accents, and letters that Serbian lacks', () => {
    expect(serbianToLatin('ѐѝӣӯ яы')).toBe('èìīū яы');
  });

  it('passes invalid bytes through as a command', () => {
    const { stdout } = run('recode-sr-latin', [], {
      stdin: Buffer.concat([Buffer.from('Љ'), Buffer.of(0xff)]),
    });
    expect(stdout.toString('latin1')).toBe('Lj\xff');
  });

  it('protects nothing as a filter, unlike the dialect', () => {
    expect(translationsIn(run('msgfilter', ['recode-sr-latin'], { stdin: poWith('{име}') }).stdout)).toEqual([
      '{ime}',
    ]);
  });
});
