import { holdDomain, isHeader, type Diagnostic, type Message } from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { declareCharset, targetCharset } from '../charsets.js';
import { withLanguage } from '../language.js';
import { commonCharset, recodeDefinition } from './charsets.js';
import { keepAll, keepEarliest, takeFirst, type Combine, type Combined } from './combine.js';
import { collectEntries, isFinished, type Entry } from './entries.js';
import type { CommonOptions, JoinInput, JoinOptions, JoinResult } from './options.js';
import { partsOf, type Part } from './parts.js';

/** What tells the commands apart. */
interface Rules extends CommonOptions {
  /** Whether a definition displaces those for which this does not hold. */
  readonly finishes: (message: Message) => boolean;
  readonly combine: Combine;
}

function isSelected({ first, definitions }: Entry, rules: Rules): boolean {
  if (isHeader(first)) return !rules.omitHeader;
  return definitions.length > (rules.moreThan ?? 0) && definitions.length < (rules.lessThan ?? Infinity);
}

function contributors(parts: readonly Part[], domains: Iterable<readonly Entry[]>): Part[] {
  const used = new Set<Part>();
  for (const entries of domains)
    for (const { definitions } of entries) for (const { part } of definitions) used.add(part);
  return parts.filter((part) => used.has(part));
}

function resolve(entry: Entry, charset: Charset, rules: Rules): Combined {
  // Only a charset that was asked for also corrects the spelling of its name in a header.
  const definitions = entry.definitions.map((definition) =>
    rules.charset === undefined && definition.part.charset.name === charset.name
      ? definition
      : recodeDefinition(definition, charset),
  );
  const { msgidPlural } = entry.first;
  const first = definitions[0]?.message ?? entry.first;
  const lead = first.msgidPlural === msgidPlural ? first : { ...first, msgidPlural };
  return (definitions.length === 1 ? takeFirst : rules.combine)(lead, definitions);
}

function join(inputs: readonly JoinInput[], rules: Rules): JoinResult {
  const requested = rules.charset === undefined ? undefined : targetCharset(rules.charset);
  const diagnostics: Diagnostic[] = [];
  const stats = { kept: 0, dropped: 0, conflicts: 0 };
  const parts = partsOf(inputs);

  const domains = new Map<string, Entry[]>();
  for (const [domain, entries] of collectEntries(parts, rules.finishes, diagnostics)) {
    const selected = [...entries.values()].filter((entry) => isSelected(entry, rules));
    // The definitions that are passed over have no say in the charset either.
    if (rules.combine === takeFirst) for (const { definitions } of selected) definitions.length = 1;
    domains.set(domain, selected);
    const kept = selected.length - Number(entries.has('') && !rules.omitHeader);
    stats.kept += kept;
    stats.dropped += entries.size - Number(entries.has('')) - kept;
  }

  const charset = requested ?? commonCharset(contributors(parts, domains.values()), diagnostics);
  const joined = [...domains].map(([domain, entries]) => {
    const messages = entries.map((entry) => {
      const { message, conflict } = resolve(entry, charset, rules);
      if (conflict && !isHeader(message)) stats.conflicts++;
      return message;
    });
    return holdDomain(rules.omitHeader ? messages : declareCharset(messages, charset), domain);
  });
  return { catalog: { messages: ([] as Message[]).concat(...joined) }, stats, diagnostics };
}

/**
 * Joins catalogs into one, as GNU's `msgcat` does. A finished translation displaces fuzzy and empty ones, and
 * translations that disagree are all kept, as `#-#-#-#-#` blocks in a fuzzy message.
 * Throws a `CatalogError` if a charset is unknown or lacks a character.
 */
export function joinCatalogs(inputs: readonly JoinInput[], options: JoinOptions = {}): JoinResult {
  const result = join(inputs, {
    ...options,
    finishes: isFinished,
    combine: options.useFirst ? takeFirst : keepAll,
  });
  return { ...result, catalog: withLanguage(result.catalog, options.language) };
}

/**
 * Joins the messages that one catalog defines more than once, as GNU's `msguniq` does.
 * Parse the catalog with `allowDuplicates`.
 */
export function joinDuplicates(catalog: JoinInput, options: JoinOptions = {}): JoinResult {
  return joinCatalogs([catalog], options);
}

/**
 * The messages that several catalogs share, as GNU's `msgcomm` finds them. Every definition counts, translated or
 * not, and the first gives the translation. `moreThan` is 1 by default, or 0 if `lessThan` is given.
 */
export function commonMessages(inputs: readonly JoinInput[], options: CommonOptions = {}): JoinResult {
  const moreThan = options.moreThan ?? (options.lessThan === undefined ? 1 : 0);
  return join(inputs, { ...options, moreThan, finishes: () => true, combine: keepEarliest });
}
