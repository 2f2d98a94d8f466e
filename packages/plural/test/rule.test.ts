import { describe, expect, it } from 'vitest';
import {
  createPluralRule,
  findPluralFault,
  formatPluralForms,
  formUsage,
  parsePluralForms,
} from '../src/index.js';

describe('parsePluralForms', () => {
  it.each([
    'Language: de\nPlural-Forms: nplurals=2; plural=n != 1;\nX-Generator: x\n',
    'Plural-Forms: nplurals=2; plural=n != 1\nX-Generator: x\n',
    'plural-forms: nplurals= 2; plural= n != 1 ; junk',
    'plural=n != 1; nplurals=2x',
  ])('reads %j', (header) => {
    expect(formatPluralForms(parsePluralForms(header))).toBe('nplurals=2; plural=n != 1;');
  });

  it.each([
    '',
    'nplurals=2;',
    'plural=0;',
    'nplurals=INTEGER; plural=EXPRESSION;',
    'nplurals = 2; plural = n != 1;',
    'nplurals=+2; plural=0;',
    'nplurals=2; plural=n != 1 x;',
  ])('finds no rule in %j, like GNU', (header) => expect(parsePluralForms(header)).toBeUndefined());
});

describe('findPluralFault', () => {
  const fault = (expression) => findPluralFault(createPluralRule(2, expression));

  it('names the number that divides by zero', () => {
    expect(fault('n > 0 && 1 / (n - 5)')).toEqual({ kind: 'division-by-zero', n: 5n });
  });

  it('names the first value past the last form', () => {
    expect(fault('n')).toEqual({ kind: 'too-large', n: 2n, value: 2n });
  });

  it('calls a value from 2^63 up negative', () => {
    expect(fault('9223372036854775808').kind).toBe('negative');
    expect(fault('9223372036854775807').kind).toBe('too-large');
  });

  it('tries 0 to 1000, like GNU', () => {
    expect(fault('n > 999 ? 5 : 0').n).toBe(1000n);
    expect(fault('n > 1000 ? 5 : 0')).toBeUndefined();
  });
});

describe('formUsage', () => {
  const usage = (expression) => formUsage(createPluralRule(2, expression));

  it('holds five of the numbers up to 1000 to be many', () => {
    expect(['n>=4', 'n>=5', 'n<997', 'n<996'].map((rule) => usage(rule).servesMany(0))).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  it('counts the numbers of a range that a form serves', () => {
    expect([0, 1].map((form) => usage('n >= 10').countInRange(form, 8, 20))).toEqual([2, 11]);
  });

  it('looks at only the first 1001 numbers of a range', () => {
    expect(usage('1').countInRange(1, 100, 2 ** 31 - 1)).toBe(1001);
  });
});
