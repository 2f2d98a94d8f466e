import { getHeaderField } from '@msgkit/catalog-core';
import { pluralFormsFor } from '@msgkit/plural';
import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { fixPlurals } from '../src/index.js';
import { forms, PLACEHOLDER, poFile, POLISH, rule, RUSSIAN } from './catalogs.js';

describe('fixPlurals', () => {
  it.each([
    ['a missing rule', poFile('ru', undefined, forms(3)), pluralFormsFor('ru')],
    ['the placeholder', poFile('ar', PLACEHOLDER, ['', '']), pluralFormsFor('ar')],
    ['a wrong rule that no translation uses', poFile('ja', rule(2, 'n != 1'), ['', '']), rule(1, '0')],
    ['a wrong rule whose forms correspond', poFile('cs', rule(3, RUSSIAN), forms(3)), pluralFormsFor('cs')],
    ['a wrong rule for zero', poFile('fr', rule(2, 'n != 1'), forms(2)), rule(2, '(n > 1)')],
    [
      'a rule that the translations have outgrown',
      poFile('pl', rule(2, 'n != 1'), forms(3)),
      pluralFormsFor('pl'),
    ],
    ['a division by zero', poFile('de', rule(2, 'n / 0'), forms(2)), rule(2, '(n != 1)')],
    ['too small an nplurals', poFile('', rule(2, RUSSIAN), forms(3)), rule(3, RUSSIAN)],
    ['too large an nplurals', poFile('de', rule(3, 'n!=1'), forms(2)), rule(2, 'n!=1')],
    ['spaces and capitals', poFile('', 'NPLURALS = 2; PLURAL = N > 1', forms(2)), rule(2, 'n > 1')],
    [
      'a lost parenthesis, keeping the order',
      poFile('de', rule(2, '(n == 1'), forms(2)),
      rule(2, '(n == 1)'),
    ],
    [
      'a line break in the rule',
      poFile('pl', rule(3, POLISH.replace(': ', ':\\n')), forms(3)),
      rule(3, POLISH),
    ],
    [
      'a missing rule, by the forms in use',
      poFile('ga', undefined, forms(5)),
      rule(5, '(n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4)'),
    ],
  ])('repairs %s', (_, text, pluralForms) => {
    const original = parsePo(text);
    const { catalog, changed, diagnostics } = fixPlurals(original);
    expect(getHeaderField(catalog, 'Plural-Forms')).toBe(pluralForms);
    expect(catalog.messages[0].msgstr[0].split('\n')).toHaveLength(4);
    expect(catalog.messages.slice(1)).toEqual(original.messages.slice(1));
    expect({ changed, diagnostics }).toMatchObject({
      changed: true,
      diagnostics: [{ code: 'plural-rule-fixed' }],
    });
  });

  it.each([
    ['a form is lacking', poFile('ru', rule(2, 'n != 1'), forms(2)), 'have 2 plural forms, and ru has 3'],
    [
      'a form would be dropped',
      poFile('ja', rule(2, 'n != 1'), forms(2)),
      'have 2 plural forms, and ja has 1',
    ],
    ['an unused form would be dropped', poFile('de', rule(3, 'n != 1'), forms(3)), 'and de has 2'],
    [
      'forms would serve other numbers',
      poFile('ru', rule(3, 'n==1 ? 0 : n==2 ? 1 : 2'), forms(3)),
      'other numbers',
    ],
    [
      '"one" would be shown for 21',
      poFile('ru', rule(3, POLISH), ['один', '%d a', '%d b']),
      '"file 0" leaves the number out',
    ],
    ['the order of the forms is unknown', poFile('lv', undefined, forms(3)), 'several orders'],
    ['the entries disagree', poFile('pl', undefined, forms(3), forms(2)), 'differ in their number of forms'],
    ['the language is unknown', poFile('', undefined, forms(2)), 'language is not known'],
    ['only entries are at fault', poFile('pl', rule(3, POLISH), forms(2)), 'the header is right'],
  ])('leaves it to a translator when %s', (_, text, obstacle) => {
    const original = parsePo(text);
    const { catalog, changed, diagnostics } = fixPlurals(original);
    expect(catalog).toBe(original);
    expect(changed).toBe(false);
    expect(diagnostics[0].severity).not.toBe('note');
    expect(diagnostics.at(-1)).toMatchObject({
      message: expect.stringContaining(obstacle),
      fix: expect.any(String),
    });
  });

  it('leaves a right rule in its own spelling', () => {
    expect(fixPlurals(parsePo(poFile('de', rule(2, 'n==1'), forms(2))))).toMatchObject({
      changed: false,
      diagnostics: [],
    });
  });
});
