import {
  DEFAULT_DOMAIN,
  describeMessage,
  indexMessages,
  isHeader,
  isTranslated,
  keyOf,
  splitDomains,
  translationPlace,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { findClosest } from '@msgkit/fuzzy';
import { charsetOf } from '@msgkit/po';
import { unifyCharsets } from '../merge/charsets.js';

/** What `compareWithTemplate` asks of a translation. */
export interface CompareOptions {
  /** Counts a fuzzy message as translated. */
  readonly useFuzzy?: boolean | undefined;
  /** Asks only that a message is there, translated or not. */
  readonly useUntranslated?: boolean | undefined;
  /** `false` does not look for a similar message to point to when one is missing. */
  readonly fuzzyMatching?: boolean | undefined;
  /** Applies the template to each domain of the translation. */
  readonly multiDomain?: boolean | undefined;
  /** What the diagnostics call the translation. */
  readonly file?: string | undefined;
}

/** How many messages `compareWithTemplate` found with each fault. */
export interface CompareStats {
  /** Messages of the template that the translation lacks. */
  readonly missing: number;
  readonly untranslated: number;
  readonly fuzzy: number;
  /** Messages of the translation that serve none of the template's. As in GNU, the untranslated and fuzzy are among them. */
  readonly unused: number;
}

/** What `compareWithTemplate` found. msgcmp fails if any diagnostic is an error. */
export interface CompareResult {
  readonly stats: CompareStats;
  /** An error for each message that is missing, untranslated or fuzzy, and a warning for each that is unused. */
  readonly diagnostics: readonly Diagnostic[];
}

function finding(code: string, message: Message, cause: string): Diagnostic {
  return {
    ...translationPlace(message),
    code,
    severity: 'error',
    message: `${cause}: ${describeMessage(message)}`,
  };
}

function faultOf(match: Message, { useFuzzy, useUntranslated }: CompareOptions): Diagnostic | undefined {
  if (!useUntranslated && !isTranslated(match))
    return finding('untranslated', match, 'this message is untranslated');
  if (useFuzzy || !match.fuzzy || isHeader(match)) return undefined;
  return finding('fuzzy', match, 'this message needs to be reviewed by the translator');
}

function missing(wanted: Message, similar: Message | undefined, { file }: CompareOptions): Diagnostic {
  const where = similar || file === undefined ? '' : ` in ${file}`;
  return {
    ...finding('missing', wanted, `this message is used but not defined${where}`),
    related: similar && [
      {
        ...translationPlace(similar),
        message: `but this definition is similar: ${describeMessage(similar)}`,
      },
    ],
  };
}

function compareDomain(
  defined: readonly Message[],
  wanted: readonly Message[],
  options: CompareOptions,
  used: Set<Message>,
): Diagnostic[] {
  const index = indexMessages(defined);
  const queries =
    options.fuzzyMatching === false ? [] : wanted.filter((message) => !index.has(keyOf(message)));
  const hints = findClosest(queries, { candidates: defined, charset: charsetOf(defined) });
  let query = 0;
  return wanted.flatMap((message) => {
    const match = index.get(keyOf(message));
    if (match) {
      const fault = faultOf(match, options);
      if (!fault) used.add(match);
      return fault ?? [];
    }
    const similar = hints[query++];
    if (similar) used.add(similar);
    return missing(message, similar, options);
  });
}

function liveDomains({ messages }: Catalog): Map<string, readonly Message[]> {
  const domains = [...splitDomains({ messages })];
  return new Map(domains.map(([name, members]) => [name, members.filter(({ obsolete }) => !obsolete)]));
}

/** Checks that a translation has every message of its template, as GNU's `msgcmp` does. Obsolete entries do not count. */
export function compareWithTemplate(
  translation: Catalog,
  template: Catalog,
  options: CompareOptions = {},
): CompareResult {
  const inputs = unifyCharsets({ old: translation, template, compendia: [] });
  const defined = liveDomains(inputs.old);
  const wanted = liveDomains(inputs.template);
  const pairs = options.multiDomain
    ? [...defined]
        .filter(([name, messages]) => name !== DEFAULT_DOMAIN || messages.length > 0)
        .map(([, messages]) => [messages, wanted.get(DEFAULT_DOMAIN) ?? []] as const)
    : [...wanted].map(([name, messages]) => [defined.get(name) ?? [], messages] as const);

  const used = new Set<Message>();
  const errors = pairs.flatMap(([own, asked]) => compareDomain(own, asked, options, used));
  const warnings = [...defined.values()]
    .flatMap((messages) => messages.filter((message) => !used.has(message)))
    .map((message): Diagnostic => ({
      ...finding('unused', message, 'this message is not used'),
      severity: 'warning',
    }));
  const count = (code: string): number => errors.filter((error) => error.code === code).length;
  return {
    stats: {
      missing: count('missing'),
      untranslated: count('untranslated'),
      fuzzy: count('fuzzy'),
      unused: warnings.length,
    },
    diagnostics: errors.concat(warnings),
  };
}
