import { createMessage } from '@msgkit/catalog-core';
import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { poHeader, run } from '#testing';
import { layOutKeys } from '../src/java/hash-table.js';
import { pluralInJava } from '../src/java/plural.js';
import { compileJava } from '../src/java/source.js';

const numbered = (count: number) => ({
  messages: Array.from({ length: count }, (_, index) =>
    createMessage({ msgid: `k${index}`, msgstr: [`v${index}`] }),
  ),
});

describe('Java source', () => {
  it('keeps text from ending a string', () => {
    const source = compileJava(parsePo(`${poHeader()}msgid "a" msgstr "\\"\\\\u0022\\rä😀"`), {
      className: 'M',
    });
    expect(source).toContain('t.put("a","\\"\\\\u0022\\r\\u00e4\\ud83d\\ude00");');
  });

  it('declares UTF-8 for a catalog in another charset', () => {
    const bytes = Buffer.from(`${poHeader().replace('UTF-8', 'ISO-8859-1')}msgid "a" msgstr "ä"`, 'latin1');
    expect(compileJava(parsePo(bytes), { className: 'M' })).toMatch(/charset=UTF-8.*\n.*\\u00e4/);
  });

  it('splits the initializer only past the size that fits a method', () => {
    const parts = (count: number) =>
      compileJava(numbered(count), { className: 'M' }).match(/void clinit_part/g)?.length;
    expect([parts(1500), parts(1501)]).toEqual([undefined, 2]);
  });

  it('spreads more constants than a class can hold over nested classes', () => {
    const isNested = (count: number) =>
      compileJava(numbered(count), { className: 'M' }).includes('class Part0');
    expect([isNested(16_000), isNested(17_000)]).toEqual([false, true]);
  });

  it.each([
    ['n==1 ? 0 : n%10', '((n == 1) ? 0 : (n % 10))'],
    ['!n || 2', '(((!(n != 0)) || true) ? 1 : 0)'],
    ['(n>1)+010', '(((n > 1) ? 1 : 0) + 10)'],
    ['n n', '((n != 1) ? 1 : 0)'],
  ])('writes the rule %s', (rule, java) => {
    expect(pluralInJava(`nplurals=2; plural=${rule};`)).toBe(java);
  });
});

describe('the table of --java2', () => {
  it('is the smallest one without collisions for a few keys', () => {
    expect(layOutKeys(['', 'z', 'c\u0004a'])).toEqual({
      size: 7,
      slots: Int32Array.of(0, 3, 6),
      hasCollisions: false,
    });
  });

  it('has a free slot when keys have the same hash', () => {
    expect(layOutKeys(['Aa', 'BB'])).toMatchObject({ size: 3, hasCollisions: true });
  });
});

it('says what to do without a Java compiler, and writes nothing', () => {
  const files = { 'de.po': 'msgid "a"\nmsgstr "b"\n' };
  const outcome = run('msgfmt', ['--java', '-d', '.', 'de.po'], { files, env: { JAVAC: './no-compiler' } });
  expect(outcome).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('write the source with --source'),
  });
  expect(Object.keys(outcome.files)).toEqual(['de.po']);
});
