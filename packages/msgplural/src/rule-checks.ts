import type { Diagnostic } from '@msgkit/catalog-core';
import {
  cldrLanguages,
  findCldrRule,
  findPluralFault,
  formOf,
  type PluralFault,
  type PluralRule,
} from '@msgkit/plural';
import { findDisagreement, findLanguage, recommendRule, suitsLanguage, type Language } from './language.js';
import { numbersByForm, sampleNumbers } from './samples.js';

/** A diagnostic that has no place yet. */
export type Finding = Pick<Diagnostic, 'code' | 'severity' | 'message'>;

const MAX_LISTED = 5;

function faultFinding(fault: PluralFault, { nplurals }: PluralRule): Finding {
  if (fault.kind === 'division-by-zero')
    return {
      code: 'plural-division-by-zero',
      severity: 'error',
      message: `the plural rule divides by zero for n = ${fault.n}`,
    };
  const message = `the plural rule gives form ${BigInt.asIntN(64, fault.value)} for n = ${fault.n}, but nplurals=${nplurals}`;
  return { code: 'plural-out-of-range', severity: 'error', message };
}

/** A catalog that names no language gets the benefit of the doubt, if its rule suits one with a form for fractions. */
function mayHaveFractions(rule: PluralRule, language: Language | undefined): boolean {
  if (language) return language.fractions;
  return cldrLanguages().some((code) => {
    const candidate = findCldrRule(code)?.fractions && findLanguage(code);
    return candidate && suitsLanguage(rule, candidate);
  });
}

function checkReach(rule: PluralRule, language: Language | undefined): Finding[] {
  const reached = numbersByForm(rule);
  const count = rule.nplurals - reached.size;
  if (count === 0 || (count === 1 && mayHaveFractions(rule, language))) return [];
  const unused: number[] = [];
  for (let form = 0; unused.length < Math.min(count, MAX_LISTED); form++)
    if (!reached.has(form)) unused.push(form);
  const list = `${count > 1 ? 'forms' : 'form'} ${unused.join(', ')}${count > MAX_LISTED ? ' and more' : ''}`;
  return [
    {
      code: 'plural-form-unused',
      severity: 'warning',
      message: `no number reaches ${list} of nplurals=${rule.nplurals}`,
    },
  ];
}

function checkLanguage(rule: PluralRule, language: Language): Finding[] {
  const right = recommendRule(language, rule.nplurals);
  const disagreement = !suitsLanguage(rule, language) && findDisagreement(rule, (n) => formOf(right, n));
  if (!disagreement) return [];
  const { n, other, merged } = disagreement;
  const proof = merged
    ? `n = ${n} needs another form than n = ${other}`
    : `n = ${n} needs the same form as n = ${other}`;
  return [
    {
      code: 'plural-rule-wrong',
      severity: 'warning',
      message: `the plural rule is wrong for ${language.locale}: ${proof}`,
    },
  ];
}

/** A rule's text without its spaces and outer parentheses. */
function spelling({ nplurals, expression }: PluralRule): string {
  return `${nplurals};${expression.replace(/\s/g, '').replace(/^\((.*)\)$/, '$1')}`;
}

/** What is wrong with a rule in itself and for its language. */
export function checkRule(rule: PluralRule, language: Language | undefined): Finding[] {
  // Most headers copy a rule that is known to be right, and a project has many headers.
  if (language?.rules.some((right) => spelling(right) === spelling(rule))) return [];
  const fault = findPluralFault(
    rule,
    sampleNumbers(rule).sort((a, b) => Number(a - b)),
  );
  if (fault) return [faultFinding(fault, rule)];
  return [...checkReach(rule, language), ...(language ? checkLanguage(rule, language) : [])];
}
