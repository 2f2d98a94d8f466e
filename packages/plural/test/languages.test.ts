import { hasGnu, poHeader, runGnu } from '#testing';
import plurals from 'cldr-core/supplemental/plurals.json' with { type: 'json' };
import { describe, expect, it } from 'vitest';
import {
  findCldrRule,
  findGnuLanguage,
  gnuLanguages,
  parseLocale,
  parsePluralForms,
  pluralFormsFor,
} from '../src/index.js';

/** The whole numbers that CLDR gives as examples of a form. */
function examples(rule) {
  const items = /@integer ([^@]*)/.exec(rule)[1].split(',');
  return items
    .filter((item) => /^[\d~ ]+$/.test(item))
    .flatMap((item) => {
      const [low, high = low] = item.split('~').map(Number);
      return Array.from({ length: high - low + 1 }, (_, index) => BigInt(low + index));
    });
}

describe('findCldrRule', () => {
  it("gives each of CLDR's own examples its form, in every language", () => {
    const { und: _, ...languages } = plurals.supplemental['plurals-type-cardinal'];
    for (const [tag, rules] of Object.entries(languages)) {
      const { pluralForms, millions } = findCldrRule(tag);
      const rule = parsePluralForms(pluralForms);
      const forms = Object.values(rules)
        .filter((text) => text.includes('@integer'))
        .map(examples);
      if (millions) expect(forms.splice(-2, 1)).toEqual([[1_000_000n]]);
      const found = forms.map((numbers) => [...new Set(numbers.map((n) => Number(rule.evaluate(n))))]);
      expect(found, tag).toEqual(Array.from({ length: rule.nplurals }, (_, form) => [form]));
    }
  });

  it('knows the forms for fractions and for millions', () => {
    expect(findCldrRule('ru')).toMatchObject({ fractions: true, millions: false });
    expect(findCldrRule('fr')).toMatchObject({ fractions: false, millions: true });
  });
});

describe('pluralFormsFor', () => {
  it.each([
    ['de_AT.UTF-8@euro', 'nplurals=2; plural=(n != 1);'],
    ['pt', 'nplurals=2; plural=(n != 1);'],
    ['pt-br', 'nplurals=2; plural=(n > 1);'],
    ['zh-Hans', 'nplurals=1; plural=0;'],
    ['fra', 'nplurals=2; plural=(n > 1);'],
    ['ga', 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;'],
    ['se', 'nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);'],
    ['xx', undefined],
    ['constructor', undefined],
    ['', undefined],
  ])('gives %j the rule %s', (locale, rule) => expect(pluralFormsFor(locale)).toBe(rule));
});

describe('parseLocale', () => {
  it('reads POSIX names and BCP 47 tags', () => {
    expect(parseLocale('sr_RS.UTF-8@latin')).toEqual({ language: 'sr', territory: 'RS', modifier: 'latin' });
    expect(parseLocale('ZH-hans-cn')).toEqual({ language: 'zh', script: 'Hans', territory: 'CN' });
    expect(parseLocale('es-419')).toEqual({ language: 'es', territory: '419' });
    expect(parseLocale('ca-valencia')).toEqual({ language: 'ca' });
  });
});

describe('the languages that GNU knows', () => {
  it('are kept apart from the rest, and match by their exact code', () => {
    expect(['pt_BR', 'de', 'de_AT', 'ar'].map((code) => findGnuLanguage(code)?.name)).toEqual([
      'Brazilian',
      'German',
      undefined,
      undefined,
    ]);
  });

  it.skipIf(!hasGnu)("have the spelling of GNU's msginit", () => {
    const stdin = `${poHeader('Project-Id-Version: x')}msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\n`;
    expect(gnuLanguages()).toHaveLength(38);
    for (const { code, pluralForms } of gnuLanguages()) {
      const { stdout } = runGnu('msginit', ['-i-', '-o-', '--no-translator', '--no-wrap', '-l', code], {
        stdin,
      });
      expect(stdout.toString()).toContain(`"Plural-Forms: ${pluralForms}\\n"`);
    }
  });
});
