import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { corpusFiles, corpusPath, hasCorpus } from '#testing';
import { cldrLanguages, findCldrRule, pluralFormsFor } from '@msgkit/plural';
import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { CUSTOMARY_RULES } from '../src/customs.js';
import { checkPlurals, describePlurals } from '../src/index.js';
import { forms, PLACEHOLDER, poFile, POLISH, rule, RUSSIAN } from './catalogs.js';

const check = (text, options = {}, file = 'x.po') =>
  checkPlurals(parsePo(text, { file }), options).diagnostics;
const summary = (...args) =>
  check(...args).map(({ severity, code, message }) => `${severity} ${code}: ${message}`);

describe('errors', () => {
  it.each([
    [rule(2, '(n != 1'), 'expected ")" but found the end'],
    [rule(0, '0'), 'nplurals must be a number from 1 up, not "0"'],
    ['nplurals = 2; plural = n != 1;', 'it lacks "nplurals=", in small letters and without spaces'],
    ['nplurals=2;', 'it lacks "plural=", in small letters and without spaces'],
    [rule(2, `${'('.repeat(5000)}n${')'.repeat(5000)}`), 'nested more than 200 deep'],
  ])('reports syntax error %#', (pluralForms, reason) => {
    expect(summary(poFile('de', pluralForms))).toEqual([
      `error plural-syntax: syntax error in Plural-Forms: ${reason}`,
    ]);
  });

  it('names the n that divides by zero, even beyond the 1000 that GNU tries', () => {
    expect(summary(poFile('de', rule(2, '1 / (n - 54321)')))).toEqual([
      'error plural-division-by-zero: the plural rule divides by zero for n = 54321',
    ]);
  });

  it('names the n that goes past nplurals, or below zero', () => {
    expect(check(poFile('ru', rule(2, RUSSIAN)))[0].message).toBe(
      'the plural rule gives form 2 for n = 0, but nplurals=2',
    );
    expect(check(poFile('de', rule(2, 'n - 1')))[0].message).toContain('form -1 for n = 0');
  });

  it('points at each entry with too few or too many forms', () => {
    expect(check(poFile('pl', rule(3, POLISH), forms(2), forms(3), forms(4)))).toMatchObject([
      {
        severity: 'error',
        file: 'x.po',
        line: 9,
        message: '"file 0" has 2 plural forms, but the header declares 3',
      },
      { severity: 'error', code: 'plural-form-count', line: 20 },
    ]);
  });

  it('only warns of a fuzzy entry, and passes over an untranslated or obsolete one', () => {
    const text = poFile('pl', rule(3, POLISH), forms(2));
    expect(check(text.replace('msgid "file', '#, fuzzy\n$&'))).toMatchObject([{ severity: 'warning' }]);
    expect(check(text.replaceAll(/^(?=msgid "f|msgid_|msgstr\[)/gm, '#~ '))).toEqual([]);
    expect(check(poFile('pl', rule(3, POLISH), ['', '']))).toEqual([]);
  });

  it('wants a rule once there are plural entries', () => {
    expect(check(poFile('de', undefined, forms(2)))).toMatchObject([
      { severity: 'error', code: 'plural-rule-missing' },
    ]);
    expect(check(poFile('de', PLACEHOLDER, ['', '']))).toMatchObject([
      { severity: 'error', code: 'plural-rule-placeholder' },
    ]);
    expect([undefined, '', PLACEHOLDER].flatMap((pluralForms) => check(poFile('de', pluralForms)))).toEqual(
      [],
    );
  });

  it('lets a template keep its placeholder', () => {
    expect(check(poFile('', PLACEHOLDER, ['', '']), {}, 'app.pot')).toEqual([]);
  });

  it('checks each domain against its own header', () => {
    const text = `${poFile('de', rule(2, 'n != 1'), forms(2))}\ndomain "other"\n${poFile('ja', rule(1, '0'), forms(2))}`;
    expect(check(text)).toMatchObject([{ code: 'plural-form-count', line: 21 }]);
  });
});

describe('warnings', () => {
  it('reports forms that no number reaches', () => {
    expect(summary(poFile('de', rule(3, 'n != 1')))).toEqual([
      'warning plural-form-unused: no number reaches form 2 of nplurals=3',
    ]);
    expect(check(poFile('ru', rule(5, RUSSIAN)))[0].message).toContain('forms 3, 4 of');
    expect(check(poFile('', rule(1e15, '0')))[0].message).toContain('forms 1, 2, 3, 4, 5 and more');
  });

  it.each([
    ['ru', rule(2, 'n != 1'), 'n = 5 needs another form than n = 2'],
    ['ru_RU.UTF-8', rule(3, POLISH), 'n = 21 needs the same form as n = 1'],
    ['sr@latin', rule(3, RUSSIAN.replace(' && n%100!=11', '')), 'n = 11 needs the same form as n = 5'],
    ['de', rule(3, POLISH), 'n = 5 needs the same form as n = 2'],
    ['fr', rule(2, 'n != 1'), 'n = 0 needs the same form as n = 1'],
    ['pt-BR', rule(2, 'n != 1'), 'n = 0 needs the same form as n = 1'],
    ['ja', rule(2, 'n != 1'), 'n = 2 needs the same form as n = 1'],
    ['de', rule(3, 'n==1 ? 0 : n!=0 && n%1000000==0 ? 1 : 2'), 'n = 1000000 needs the same form as n = 2'],
  ])('shows that %s cannot have %s', (locale, pluralForms, proof) => {
    expect(check(poFile(locale, pluralForms))).toMatchObject([
      {
        severity: 'warning',
        message: `the plural rule is wrong for ${locale}: ${proof}`,
        fix: `use "Plural-Forms: ${pluralFormsFor(locale)}\\n"`,
      },
    ]);
  });

  it('takes the locale from the options before the header', () => {
    expect(check(poFile('de', rule(2, 'n != 1')), { locale: 'fr' })).toMatchObject([
      { code: 'plural-rule-wrong' },
    ]);
    expect(() => check(poFile('de', rule(2, 'n != 1')), { locale: 'xx' })).toThrow('no plural rule is known');
  });
});

describe('rules that are right', () => {
  it.each([
    ['another spelling', 'de', rule(2, 'n == 1 ? 0 : 1')],
    ['another order', 'cs', rule(3, 'n==1 ? 1 : n>=2 && n<=4 ? 2 : 0')],
    ['a last form for fractions', 'ru', rule(4, RUSSIAN)],
    [
      'a middle form for fractions',
      'cs',
      rule(4, 'n==1 && n%1==0 ? 0 : n>=2 && n<=4 && n%1==0 ? 1 : n%1!=0 ? 2 : 3'),
    ],
    ['a form for fractions, with no language named', '', rule(4, POLISH)],
    ['a form for millions', 'pt_BR', rule(3, '(n == 0 || n == 1) ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2')],
    ['a form for 1 alone', 'uk', rule(4, `n==1 ? 3 : ${RUSSIAN}`)],
    ['an earlier CLDR rule', 'he_IL', rule(4, 'n==1 ? 0 : n==2 ? 1 : n%10==0 && n>10 ? 2 : 3')],
    ['a single form where nouns stay singular after a number', 'hu', rule(1, '0')],
    ['a script in the name', 'zh-Hans', rule(1, '0')],
    ['an unknown language', 'tlh', rule(2, 'n > 7')],
  ])('accepts %s', (_, locale, pluralForms) => expect(check(poFile(locale, pluralForms))).toEqual([]));

  it("accepts GNU's rule and CLDR's for every language", () => {
    const headers = (code) => [...new Set([pluralFormsFor(code), findCldrRule(code).pluralForms])];
    expect(
      cldrLanguages().flatMap((code) => headers(code).flatMap((header) => summary(poFile(code, header)))),
    ).toEqual([]);
  });

  it('lists only sound customary rules, for languages that it knows', () => {
    for (const [nplurals, expression, languages] of CUSTOMARY_RULES) {
      expect(check(poFile('', rule(nplurals, expression)))).toEqual([]);
      expect(cldrLanguages()).toEqual(expect.arrayContaining(languages.split(' ')));
    }
  });

  it.skipIf(!hasCorpus)('finds only the real faults of the corpus', () => {
    const files = ['project', 'charsets', 'scripts', 'dialects'].flatMap((folder) => corpusFiles(folder));
    const found = files.flatMap((file) => check(readFileSync(file), {}, relative(corpusPath(), file)));
    expect(new Set(found.map(({ code }) => code))).toEqual(
      new Set(['plural-rule-missing', 'plural-form-count']),
    );
    expect(new Set(found.map(({ file }) => file)).size).toBe(5);
  });
});

describe('describePlurals', () => {
  it('gives the header and the first numbers of each form', () => {
    expect(describePlurals('fr_CA')).toEqual({
      pluralForms: rule(2, '(n > 1)'),
      forms: [
        { examples: [0, 1], more: false },
        { examples: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11], more: true },
      ],
    });
  });
});
