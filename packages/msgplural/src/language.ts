import {
  createPluralRule,
  findCldrRule,
  formOf,
  languageCodes,
  parsePluralForms,
  pluralFormsFor,
  type PluralRule,
} from '@msgkit/plural';
import { CUSTOMARY_RULES } from './customs.js';
import { sampleNumbers } from './samples.js';

/** What is known of the plurals of a locale. */
export interface Language {
  readonly locale: string;
  /** The rule to recommend. */
  readonly standard: PluralRule;
  /** Every rule that is right for it, the standard one first. */
  readonly rules: readonly PluralRule[];
  /** Whether whole millions may have a form of their own. */
  readonly millions: boolean;
  /** Whether there may be a form for fractions, which no whole number reaches. */
  readonly fractions: boolean;
}

/** Two numbers that one rule gives the same form and another does not. */
export interface Disagreement {
  readonly n: bigint;
  readonly other: bigint;
  /** Whether it is the rule under test that gives them the same form. */
  readonly merged: boolean;
}

/** Sorts numbers into groups. What the groups are called does not matter. */
type Grouping = (n: bigint) => unknown;

export function findLanguage(locale: string): Language | undefined {
  const cldr = findCldrRule(locale);
  const standard = parsePluralForms(pluralFormsFor(locale) ?? '');
  const cldrRule = parsePluralForms(cldr?.pluralForms ?? '');
  if (!cldr || !standard || !cldrRule) return undefined;
  const codes = languageCodes(locale);
  const customary = CUSTOMARY_RULES.filter(([, , languages]) =>
    languages.split(' ').some((code) => codes.includes(code)),
  );
  const rules = [
    standard,
    cldrRule,
    ...customary.map(([nplurals, expression]) => createPluralRule(nplurals, expression)),
  ];
  return { locale, standard, rules, millions: cldr.millions, fractions: cldr.fractions };
}

/** The first place where a rule groups numbers otherwise than `expected`. The order of the forms does not count. */
export function findDisagreement(rule: PluralRule, expected: Grouping): Disagreement | undefined {
  const firstOfForm = new Map<unknown, bigint>();
  const firstOfGroup = new Map<unknown, bigint>();
  for (const n of sampleNumbers(rule)) {
    const form = formOf(rule, n);
    const group = expected(n);
    const sameForm = firstOfForm.get(form) ?? n;
    const sameGroup = firstOfGroup.get(group) ?? n;
    if (sameForm !== sameGroup) {
      return sameGroup === n ? { n, other: sameForm, merged: true } : { n, other: sameGroup, merged: false };
    }
    firstOfForm.set(form, sameForm);
    firstOfGroup.set(group, sameGroup);
  }
  return undefined;
}

/** A rule, and the same with further forms that are never wrong. */
function variants(rule: PluralRule, { millions }: Language): Grouping[] {
  const groupings: Grouping[] = [(n) => formOf(rule, n)];
  const allowOwnForm = (name: string, applies: (n: bigint) => boolean): void => {
    groupings.push(
      ...groupings.map(
        (base): Grouping =>
          (n) =>
            applies(n) ? name : base(n),
      ),
    );
  };
  // KDE sets 1 apart from 21 and 31, so that a translation for 1 can leave the number out.
  if (rule.nplurals > 1) allowOwnForm('one', (n) => n === 1n);
  if (millions) allowOwnForm('million', (n) => n > 0n && n % 1_000_000n === 0n);
  return groupings;
}

/** Whether a rule does what one of the language's rules does, however it is written. */
export function suitsLanguage(rule: PluralRule, language: Language): boolean {
  return language.rules.some((right) =>
    variants(right, language).some((grouping) => !findDisagreement(rule, grouping)),
  );
}

/** The language's rule with this many forms, if it has one, or else its standard rule. */
export function recommendRule(language: Language, nplurals: number | undefined): PluralRule {
  return language.rules.find((rule) => rule.nplurals === nplurals) ?? language.standard;
}
