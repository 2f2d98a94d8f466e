import { splitDomains, type Catalog, type Diagnostic, type Message } from '@msgkit/catalog-core';
import { mergeDomain } from './domain.js';
import type { Finding } from './findings.js';
import { mapVersions, type Versions } from './versions.js';

/** The counts of a three-way merge. */
export interface ThreeWayStats {
  /** Translations, or plural rules, that the two sides changed differently. */
  readonly conflicts: number;
}

/** What `mergeThreeWay` returns. */
export interface ThreeWayResult {
  readonly catalog: Catalog;
  readonly stats: ThreeWayStats;
  /** An error for each conflict, and warnings and notes for what else deserves a look. */
  readonly diagnostics: readonly Diagnostic[];
}

export function mergeCatalogs(catalogs: Versions<Catalog>): { catalog: Catalog; findings: Finding[] } {
  const domains = mapVersions(catalogs, splitDomains);
  const findings: Finding[] = [];
  const messages = [...new Set([...domains.ours.keys(), ...domains.theirs.keys()])].flatMap((name) =>
    mergeDomain(
      mapVersions(domains, (members) => members.get(name) ?? []),
      findings,
    ),
  );
  return { catalog: { messages }, findings };
}

/** The statistics and diagnostics of a merge. `placeOf` says where an entry has ended up. */
export function summarize(
  findings: readonly Finding[],
  placeOf?: (subject: Message) => Pick<Diagnostic, 'file' | 'line'>,
): Omit<ThreeWayResult, 'catalog'> {
  return {
    stats: { conflicts: findings.filter(({ code }) => code === 'merge-conflict').length },
    diagnostics: findings.map(({ subject, ...diagnostic }) => ({
      ...diagnostic,
      ...(subject && placeOf?.(subject)),
    })),
  };
}

/**
 * Merges two catalogs that descend from `base`, message by message. A change on one side is taken. No translation that
 * a side added or changed is lost: it turns obsolete if its message is gone, and if both sides changed it, both
 * versions stay in a fuzzy `#-#-#-#-#` entry.
 */
export function mergeThreeWay(base: Catalog, ours: Catalog, theirs: Catalog): ThreeWayResult {
  const { catalog, findings } = mergeCatalogs({ base, ours, theirs });
  return { catalog, ...summarize(findings) };
}
