import {
  counted,
  describeMessage,
  splitDomains,
  translationPlace,
  type Catalog,
  type Diagnostic,
} from '@msgkit/catalog-core';
import { formatPluralForms } from '@msgkit/plural';
import { recommendRule } from './language.js';
import { checkRule, type Finding } from './rule-checks.js';
import { examine, type PluralOptions, type Subject } from './subject.js';

/** What `checkPlurals` found. */
export interface PluralCheckResult {
  readonly diagnostics: readonly Diagnostic[];
}

/** What is wrong with the header's rule. A catalog without plural entries needs none. */
export function headerFindings({ declaration, language, needsRule }: Subject): Finding[] {
  const error = (code: string, message: string): Finding[] => [{ code, severity: 'error', message }];
  if (declaration.kind === 'rule') return checkRule(declaration.rule, language);
  if (declaration.kind === 'invalid')
    return error('plural-syntax', `syntax error in Plural-Forms: ${declaration.reason}`);
  if (!needsRule) return [];
  return declaration.kind === 'missing'
    ? error('plural-rule-missing', 'there are plural entries, but no Plural-Forms header')
    : error(
        'plural-rule-placeholder',
        "there are plural entries, but Plural-Forms is still the template's placeholder",
      );
}

function checkHeader(subject: Subject): Diagnostic[] {
  const { declaration, language, place, translations } = subject;
  const nplurals = declaration.kind === 'rule' ? declaration.rule.nplurals : translations[0]?.msgstr.length;
  const fix = language && `use "Plural-Forms: ${formatPluralForms(recommendRule(language, nplurals))}\\n"`;
  return headerFindings(subject).map((finding) => ({ ...finding, ...place, fix }));
}

/** A fuzzy entry is not compiled, so it harms nobody yet. The empty forms of an untranslated one are only a stub. */
function checkFormCounts({ declaration, translations }: Subject): Diagnostic[] {
  if (declaration.kind !== 'rule') return [];
  const { nplurals } = declaration.rule;
  return translations
    .filter(({ msgstr }) => msgstr.length !== nplurals)
    .map((message) => ({
      code: 'plural-form-count',
      severity: message.fuzzy ? 'warning' : 'error',
      message: `${describeMessage(message)} has ${counted(message.msgstr.length, 'plural form')}, but the header declares ${nplurals}`,
      ...translationPlace(message),
    }));
}

/**
 * Checks a catalog's Plural-Forms header in itself, against the plural entries, and against the language.
 * Throws a `CatalogError` if `options.locale` names a language whose rule is not known.
 */
export function checkPlurals(catalog: Catalog, options: PluralOptions = {}): PluralCheckResult {
  const subjects = [...splitDomains(catalog).values()].map((messages) => examine(messages, options));
  return {
    diagnostics: subjects.flatMap((subject) => [...checkHeader(subject), ...checkFormCounts(subject)]),
  };
}
