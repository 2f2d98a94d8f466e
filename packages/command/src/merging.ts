// What msgmerge and `msgkit update` share of their command lines.
import type { Catalog } from '@msgkit/catalog-core';
import { formatOfPath } from '@msgkit/interchange';
import { readCatalogFile } from './catalog-input.js';
import { UsageError } from './errors.js';
import type { Arguments } from './options/arguments.js';
import type { Reporter } from './reporter.js';

export const MATCHERS = ['gnu', 'smart'] as const;

type Matcher = (typeof MATCHERS)[number];

interface MatchOptions {
  readonly fuzzyMatching: boolean;
  readonly match: Matcher;
  readonly minScore: number | undefined;
}

/** The meaning of `--match`, `--min-score` and `--no-fuzzy-matching`. */
export function matchOptionsOf(args: Arguments, defaultMatcher: Matcher): MatchOptions {
  const match = args.choice('match', MATCHERS) ?? defaultMatcher;
  const minScore = args.fraction('min-score');
  if (minScore !== undefined && match !== 'smart')
    throw new UsageError('--min-score is only valid with --match=smart');
  return { fuzzyMatching: !args.has('no-fuzzy-matching'), match, minScore };
}

/** Reads a compendium in the format of its extension. `locale` chooses among the languages of a memory. */
export function readCompendium(
  name: string,
  locale: string | undefined,
  args: Arguments,
  reporter: Reporter,
): Catalog {
  const format = formatOfPath(name) ?? 'po';
  // As in GNU, a compendium is PO even under --properties-input, and nobody asks for its language.
  if (format === 'po') return readCatalogFile(name, args, reporter, { format }).catalog;
  // A memory may repeat a source. The merge then takes its first translation.
  return readCatalogFile(name, args, reporter, { format, locale, allowDuplicates: true }).catalog;
}
