// Chooses the rule that repairs a header. A translation must keep its meaning: the form that was written for 1, for 2
// or for 5 must be shown for that number afterwards.
import { counted, describeMessage, type Message } from '@msgkit/catalog-core';
import { createPluralRule, formatPluralForms, formOf, type PluralRule } from '@msgkit/plural';
import { intendedExpression } from './header.js';
import { recommendRule, type Language } from './language.js';
import { checkRule } from './rule-checks.js';
import { numbersByForm } from './samples.js';
import type { Subject } from './subject.js';

/** The rule to write, or why none can be and what a translator must do. */
export type Plan = { readonly rule: PluralRule } | { readonly obstacle: string; readonly task: string };

/** The header's own expression, with as many forms as the translations have, or else as it uses. */
function ownRule(header: Message | undefined, nplurals: number | undefined): PluralRule | undefined {
  try {
    const rule = createPluralRule(Infinity, intendedExpression(header?.msgstr[0] ?? '') ?? '');
    return { ...rule, nplurals: nplurals ?? Math.max(0, ...numbersByForm(rule).keys()) + 1 };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return undefined;
  }
}

/** Whether the number that is most typical of each form keeps that form. */
function keepsForms(old: PluralRule, rule: PluralRule): boolean {
  return [...numbersByForm(old)].every(([form, [typical = 0n]]) => formOf(rule, typical) === form);
}

/** An entry that spells a number out, as in "one file", in a form that would come to serve other numbers too. */
function findSpelledOut(
  old: PluralRule,
  rule: PluralRule,
  translations: readonly Message[],
): Message | undefined {
  const served = numbersByForm(rule);
  const widened = [...numbersByForm(old)].filter(
    ([form, numbers]) => numbers.length === 1 && served.get(form)?.length !== 1,
  );
  const placeholders = (text = ''): number => text.split(/[%{$]/).length;
  return translations.find(({ msgstr }) =>
    widened.some(
      ([form]) => msgstr[form] && msgstr.some((other) => placeholders(other) > placeholders(msgstr[form])),
    ),
  );
}

function planForTranslations(
  language: Language,
  translations: readonly Message[],
  nplurals: number,
  old: PluralRule | undefined,
): Plan {
  const blocked = (obstacle: string, rule: PluralRule): Plan => ({
    obstacle,
    task: `set "Plural-Forms: ${formatPluralForms(rule)}\\n" and revise each plural entry to its ${counted(rule.nplurals, 'plural form')}; msgplural --locale=${language.locale} shows their numbers`,
  });
  const usual = recommendRule(language, nplurals);
  if (usual.nplurals !== nplurals)
    return blocked(
      `the translations have ${counted(nplurals, 'plural form')}, and ${language.locale} has ${usual.nplurals}`,
      usual,
    );

  const candidates = language.rules.filter((rule) => rule.nplurals === nplurals);
  if (!old) {
    const agree = candidates.every((rule) => formOf(rule, 1) === formOf(usual, 1));
    return agree
      ? { rule: usual }
      : blocked(
          `${language.locale} has its forms in several orders, and nothing says which is used here`,
          usual,
        );
  }
  const rule = candidates.find((candidate) => keepsForms(old, candidate));
  if (!rule)
    return blocked('the right rule would show the forms for other numbers than they were written for', usual);
  const spelledOut = findSpelledOut(old, rule, translations);
  if (!spelledOut) return { rule };
  return blocked(
    `${describeMessage(spelledOut)} leaves the number out of a form that would serve more numbers`,
    rule,
  );
}

export function planRepair({ header, language, translations }: Subject): Plan {
  // Fuzzy entries await a translator anyway, so they count only if there are no others.
  const finished = translations.filter(({ fuzzy }) => !fuzzy);
  const [nplurals, ...otherCounts] = new Set(
    (finished.length > 0 ? finished : translations).map(({ msgstr }) => msgstr.length),
  );
  if (otherCounts.length > 0)
    return {
      obstacle: 'the translations differ in their number of forms',
      task: 'give every plural entry the same forms',
    };

  const own = ownRule(header, nplurals);
  if (own && checkRule(own, language).length === 0) return { rule: own };
  if (!language)
    return {
      obstacle: "the catalog's language is not known",
      task: 'set the Language field, give --locale, or write the rule by hand',
    };
  return nplurals === undefined
    ? { rule: language.standard }
    : planForTranslations(language, translations, nplurals, own);
}
