import {
  CatalogWriter,
  detectLineEnd,
  matchOptionsOf,
  withLineEnd,
  writeOutput,
  type Arguments,
} from '@msgkit/command';
import { isUpToDate, merge } from '@msgkit/msgmerge';
import { describeChange, listChanges, summarizeChanges } from '../../../project/changes.js';
import { compendiumReader } from '../compendia.js';
import type { ProjectCatalog } from '../discover.js';
import type { Job } from '../job.js';
import { templateReader } from '../templates.js';

export function writes(args: Arguments): boolean {
  return !args.has('dry-run') && !args.has('check');
}

/** Merges a catalog with its template. Its result is the lines that tell of the changes, if there are any. */
export const updateJob: Job<ProjectCatalog, string[]> = {
  label: 'Updating',
  cost: (args) => (matchOptionsOf(args, 'smart').match === 'smart' ? 0.3 : 0.12),
  prepare(args, log, catalogs) {
    const matching = matchOptionsOf(args, 'smart');
    const previous = args.lastOf('previous', 'no-previous')?.name !== 'no-previous';
    const writer = new CatalogWriter(args);
    const templateOf = templateReader(log, matching.match === 'smart');
    const compendiaFor = compendiumReader(
      catalogs.map(({ locale }) => locale),
      args,
      log,
    );
    return (entry) => {
      const template = templateOf(entry);
      const { catalog: old, bytes: before } = log.read(entry.file, true);
      const compendia = compendiaFor(entry.locale);
      const { catalog, diagnostics } = merge(old, template, { ...matching, previous, compendia });
      log.require(diagnostics);
      if (isUpToDate({ old, template, compendia }, writer.sort(catalog))) return undefined;
      const after = withLineEnd(writer.render(catalog), detectLineEnd(before));
      if (before.equals(after)) return undefined;
      if (writes(args)) writeOutput(entry.file, after);
      const changes = listChanges(old, catalog);
      const details = args.has('dry-run') ? changes.flatMap(describeChange) : [];
      return [`${entry.file}: ${summarizeChanges(changes)}`, ...details];
    };
  },
};
