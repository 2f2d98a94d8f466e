import { lintCatalog } from '../../../project/lint/lint.js';
import type { ProjectCatalog } from '../discover.js';
import type { FileItem, Job } from '../job.js';
import { checkLinguas } from '../linguas.js';

/** A template has no translations, so only its syntax is checked. */
export const checkJob: Job<ProjectCatalog | FileItem, void> = {
  label: 'Checking',
  cost: () => 0.06,
  prepare: (args, log) => (entry) => {
    const { file, catalog } = log.read(entry.file);
    if (!('locale' in entry)) return;
    log.report(
      lintCatalog(catalog, { file, locale: entry.locale, useFuzzy: args.has('use-fuzzy') }).diagnostics,
    );
    log.report(checkLinguas(entry));
  },
};
