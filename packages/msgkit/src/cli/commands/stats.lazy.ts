import type { Diagnostic } from '@msgkit/catalog-core';
import {
  createPaint,
  defineCommand,
  isStdout,
  isTerminal,
  OUTPUT_FILE_OPTIONS,
  STDOUT,
  UsageError,
  visible,
  wantsColor,
  writeOutput,
  type Arguments,
} from '@msgkit/command';
import { formatPercent } from '../../project/stats/coverage.js';
import { renderPage } from '../../project/stats/page.js';
import { summarize, type CatalogStats, type ProjectStats } from '../../project/stats/summary.js';
import { renderTable } from '../../project/stats/table.js';
import { Batch } from '../project/batch.js';
import { findProject } from '../project/discover.js';
import { statsJob } from '../project/jobs/stats.js';
import { PROJECT_OPTIONS, PROJECT_USAGE } from '../project/options.js';

function minimumOf(args: Arguments): number {
  const text = args.value('min') ?? '0';
  const minimum = parseFloat(text);
  if (/^\d+(?:\.\d+)?%?$/.test(text) && minimum <= 100) return minimum;
  throw new UsageError(`invalid --min argument: '${text}' is not a percentage from 0 to 100`);
}

function checkMinimum({ locales }: ProjectStats, minimum: number): Diagnostic[] {
  return locales
    .filter(({ messages: { translated, total } }) => (100 * translated) / total < minimum)
    .map(({ locale, messages }) => ({
      code: 'below-minimum',
      severity: 'error',
      message: `${locale} is ${formatPercent(messages)} translated, below ${minimum}%`,
    }));
}

function render(stats: ProjectStats, path: string | undefined, args: Arguments): string {
  if (args.has('json')) return `${JSON.stringify(stats, undefined, 2)}\n`;
  if (args.has('html')) return renderPage(stats);
  const locales = stats.locales.map((entry) => ({ ...entry, locale: visible(entry.locale) }));
  return renderTable(
    { ...stats, locales },
    createPaint(isStdout(path) && isTerminal(STDOUT) && wantsColor()),
  );
}

export const command = defineCommand({
  name: 'msgkit stats',
  usage: PROJECT_USAGE,
  summary:
    'Shows how much of each locale is translated, in messages and in words. The domains of a locale are added up.',
  options: {
    Input: PROJECT_OPTIONS,
    Output: {
      ...OUTPUT_FILE_OPTIONS,
      json: { help: 'write JSON, with the figures of each catalog too' },
      html: { value: 'FILE', optional: 'long', help: 'write one self-contained page with a chart' },
      min: {
        value: 'PERCENT',
        help: 'exit with status 1 if any locale has less than PERCENT of its messages translated',
      },
    },
  },
  async run(args, reporter) {
    args.refuseTogether('json', 'html');
    if (args.value('html') !== undefined) args.refuseTogether('html', 'output-file');
    const path = args.value('html') ?? args.value('output-file');
    const minimum = minimumOf(args);
    const project = findProject(args);
    const batch = new Batch(args, reporter);
    batch.report(project.diagnostics);
    const counts: CatalogStats[] = [];
    await batch.run(statsJob, project.catalogs, (result) => counts.push(result));
    const stats = summarize(counts);
    writeOutput(path, render(stats, path, args));
    batch.report(checkMinimum(stats, minimum));
    return Number(batch.failed);
  },
});
