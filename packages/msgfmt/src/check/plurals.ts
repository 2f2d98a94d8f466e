import { counted, describeMessage, readField, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { pluralUsage, type PluralUsage } from '@msgkit/format-strings';
import {
  createPluralRule,
  findPluralAttributes,
  findPluralFault,
  formatPluralForms,
  formOf,
  gnuLanguages,
  parseNplurals,
  pluralFormsFor,
  type PluralRule,
} from '@msgkit/plural';
import { errorIn } from './findings.js';

export interface PluralVerdict {
  readonly diagnostics: readonly Diagnostic[];
  /** As in GNU, the format checks go by the rule only if nothing at all is wrong with the plurals. */
  readonly usage?: PluralUsage;
}

/** The right field for the header's language, which Language-Team names if Language does not. */
function suggestRule(header: string): string {
  const team = readField(header, 'Language-Team') ?? '';
  const pluralForms =
    pluralFormsFor(readField(header, 'Language') ?? '') ??
    gnuLanguages().find(({ name }) => team.startsWith(name))?.pluralForms;
  return pluralForms === undefined
    ? "give the header its language's Plural-Forms, which msgplural --locale=LANGUAGE prints"
    : `put "Plural-Forms: ${pluralForms}\\n" in the header`;
}

/** The many catalogs of a project share a few rules, each of which takes a thousand trials. */
const soundRules = new Set<string>();
const MAX_SOUND_RULES = 100;

function describeFault(rule: PluralRule): [code: string, message: string] | undefined {
  const text = formatPluralForms(rule);
  if (soundRules.has(text)) return undefined;
  const fault = findPluralFault(rule);
  if (!fault) {
    if (soundRules.size < MAX_SOUND_RULES) soundRules.add(text);
    return undefined;
  }
  const when = `for n = ${fault.n}`;
  if (fault.kind === 'division-by-zero')
    return ['plural-division-by-zero', `plural expression can produce division by zero, ${when}`];
  const message =
    fault.kind === 'negative'
      ? 'plural expression can produce negative values'
      : `nplurals = ${rule.nplurals} but plural expression can produce values as large as ${fault.value}`;
  return ['plural-out-of-range', `${message}, ${when}`];
}

/** The rule, or the reasons why there is none. */
function readRule(nplurals: string, plural: string): PluralRule | string[] {
  const count = parseNplurals(nplurals);
  const faults = count === undefined ? [`invalid nplurals value ${JSON.stringify(nplurals)}`] : [];
  try {
    const rule = createPluralRule(count ?? 0, plural);
    return faults.length > 0 ? faults : rule;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return [...faults, `invalid plural expression: ${error.message}`];
  }
}

function checkFormCounts(plurals: readonly Message[], { nplurals }: PluralRule): Diagnostic[] {
  return plurals
    .filter(({ msgstr }) => msgstr.length !== nplurals)
    .map((message) => {
      const { length } = message.msgstr;
      const forms = `${length < nplurals ? 'only ' : ''}${counted(length, 'plural form')}`;
      const fault = `nplurals = ${nplurals}, but ${describeMessage(message)} has ${forms}`;
      return errorIn(message, 'plural-form-count', fault);
    });
}

function reportMissingRule(header: Message | undefined, firstPlural: Message): Diagnostic {
  const text = header?.msgstr[0] ?? '';
  const { nplurals, plural } = findPluralAttributes(text);
  const missing = [
    ...(nplurals === undefined ? ['a "nplurals=INTEGER"'] : []),
    ...(plural === undefined ? ['a "plural=EXPRESSION"'] : []),
  ];
  const fault = `message catalog has plural form translations, but header entry lacks ${missing.join(' and ')} attribute`;
  return errorIn(header ?? firstPlural, 'plural-rule-missing', fault, suggestRule(text));
}

/** Checks the plural rule of a domain against the messages that are compiled. */
export function checkPluralForms(header: Message | undefined, messages: readonly Message[]): PluralVerdict {
  const plurals = messages.filter(({ msgidPlural }) => msgidPlural !== undefined);
  const text = header?.msgstr[0] ?? '';
  const { nplurals, plural } = findPluralAttributes(text);
  if (!header || nplurals === undefined || plural === undefined)
    return { diagnostics: plurals[0] ? [reportMissingRule(header, plurals[0])] : [] };

  const rule = readRule(nplurals, plural);
  if (Array.isArray(rule))
    return {
      diagnostics: rule.map((fault) => errorIn(header, 'plural-rule-invalid', fault, suggestRule(text))),
    };
  const fault = describeFault(rule);
  if (fault) return { diagnostics: [errorIn(header, ...fault, suggestRule(text))] };
  const diagnostics = checkFormCounts(plurals, rule);
  return diagnostics.length > 0
    ? { diagnostics }
    : { diagnostics, usage: pluralUsage((n) => formOf(rule, n)) };
}
