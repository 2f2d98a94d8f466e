// Turns CLDR's plural rules (UTS #35, part 3) into Plural-Forms headers, which only ever see whole numbers.
// Usage: tsx tools/generate/plural-cldr.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import aliases from 'cldr-core/supplemental/aliases.json' with { type: 'json' };
import plurals from 'cldr-core/supplemental/plurals.json' with { type: 'json' };
import { packageFolder } from '../workspace.js';

/** A condition in C, or its value where that is the same for all whole numbers. */
type Condition = string | boolean;

const RELATION = /^([a-z])(?: % (\d+))? (!?=) ([\d.,]+)$/;
const MILLIONS = 'n!=0 && n%1000000==0';

function combine(operator: '&&' | '||', conditions: readonly Condition[]): Condition {
  const decisive = operator === '||';
  if (conditions.includes(decisive)) return decisive;
  const terms = conditions.filter((condition) => typeof condition === 'string');
  if (terms.length <= 1) return terms[0] ?? !decisive;
  return terms
    .map((term) => (!decisive && /\|\|(?![^(]*\))/.test(term) ? `(${term})` : term))
    .join(` ${operator} `);
}

function translateRange(value: string, range: string, negated: boolean): Condition {
  const [low, high] = range.split('..');
  if (high === undefined) return `${value}${negated ? '!=' : '=='}${low}`;
  if (low === '0') return `${value}${negated ? '>' : '<='}${high}`;
  return negated ? `${value}<${low} || ${value}>${high}` : `${value}>=${low} && ${value}<=${high}`;
}

function translateRelation(relation: string): Condition {
  const [, operand, modulus, operator, list] = RELATION.exec(relation) ?? [];
  if (!list) throw new Error(`cannot read "${relation}"`);
  const negated = operator === '!=';
  const ranges = list.replace(/^0,1$/, '0..1').split(',');
  // Every other operand describes the fraction or the exponent, and so is zero.
  if (operand !== 'n' && operand !== 'i') return ranges.some((range) => parseInt(range) === 0) !== negated;
  const value = modulus ? `n%${modulus}` : 'n';
  return combine(
    negated ? '&&' : '||',
    ranges.map((range) => translateRange(value, range, negated)),
  );
}

function translateCondition(rule: string): Condition {
  const alternatives = rule.replace(/@.*/, '').trim().split(' or ');
  const condition = combine(
    '||',
    alternatives.map((all) => combine('&&', all.split(' and ').map(translateRelation))),
  );
  return condition === 'n==0 || n==1' ? 'n<=1' : condition;
}

/** The header for forms with these conditions, and one more for all other numbers. */
function pluralForms(conditions: readonly Condition[]): string {
  const chain = conditions.map((condition, form) => `${condition} ? ${form} : `).join('') + conditions.length;
  const customary: Record<string, string> = {
    '0': '0',
    'n==1 ? 0 : 1': '(n != 1)',
    'n<=1 ? 0 : 1': '(n > 1)',
  };
  return `nplurals=${conditions.length + 1}; plural=${customary[chain] ?? `(${chain})`};`;
}

function describe(rules: readonly string[]): object {
  const whole = rules.filter((rule) => rule.includes('@integer'));
  const conditions = whole.slice(0, -1).map(translateCondition);
  return {
    pluralForms: pluralForms(conditions.filter((condition) => condition !== MILLIONS)),
    millions: conditions.includes(MILLIONS),
    fractions: whole.length < rules.length,
  };
}

const groups = new Map<string, string[]>();
for (const [tag, rules] of Object.entries(plurals.supplemental['plurals-type-cardinal'])) {
  // `und` is no language, and no script has a rule that differs from its language's.
  if (tag === 'und' || /-[A-Z][a-z]{3}/.test(tag)) continue;
  const key = JSON.stringify(describe(Object.values(rules)));
  groups.set(key, [...(groups.get(key) ?? []), tag.replace('-', '_')]);
}
const known = new Set([...groups.values()].flat());
const rules = [...groups].map(([key, codes]) => ({
  languages: codes.join(' '),
  ...(JSON.parse(key) as object),
}));
const languageAliases = Object.entries(aliases.supplemental.metadata.alias.languageAlias)
  .map(([alias, { _replacement }]) => [alias, _replacement.replace(/-.*/, '')] as const)
  .filter(([alias, code]) => /^[a-z]{2,3}$/.test(alias) && !known.has(alias) && known.has(code));

writeFileSync(
  join(packageFolder('plural'), 'src/cldr.generated.ts'),
  `// Made by tools/generate/plural-cldr.ts from CLDR ${plurals.supplemental.version._cldrVersion}, © Unicode, Inc., under the Unicode License v3.

export const CLDR_RULES = ${JSON.stringify(rules, undefined, 2)};

/** Former and three-letter codes. */
export const LANGUAGE_ALIASES: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(languageAliases), undefined, 2)};
`,
);
