import { describe, expect, it } from 'vitest';
import {
  createPluralRule,
  findPluralFault,
  formatPluralForms,
  formOf,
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

describe('formOf', () => {
  it('gives nothing where the rule divides by zero or goes past its last form', () => {
    const rule = createPluralRule(2, '2 / n');
    expect([0, 1, 2, 3].map((n) => formOf(rule, n))).toEqual([undefined, undefined, 1, 0]);
  });
});
