import { catalogStats, type CatalogStats } from '../../../project/stats/summary.js';
import type { ProjectCatalog } from '../discover.js';
import type { Job } from '../job.js';

export const statsJob: Job<ProjectCatalog, CatalogStats> = {
  label: 'Counting',
  cost: () => 0.05,
  // A string that was cut from a file's text keeps all of that in memory, and its copy does not.
  prepare: (_, log) => (entry) => structuredClone(catalogStats(log.read(entry.file).catalog, entry)),
};
