import type { Diagnostic } from '@msgkit/catalog-core';
import { defineCommand, writeStdout } from '@msgkit/command';
import { counted } from '@msgkit/msgfmt';
import { githubAnnotation } from '../../project/lint/github.js';
import { lintCatalog } from '../../project/lint/lint.js';
import { Batch } from '../project/batch.js';
import { findProject, PROJECT_USAGE, SEARCH_OPTIONS, withoutAliases } from '../project/discover.js';
import { checkLinguas } from '../project/linguas.js';

const FORMATS = ['text', 'json', 'github'] as const;

export const command = defineCommand({
  name: 'msgkit check',
  usage: PROJECT_USAGE,
  summary:
    'Checks every catalog of a project. What msgfmt -c refuses is an error. A wrong plural rule, unbalanced markup ' +
    'and a lost accelerator are warnings.',
  options: {
    Input: SEARCH_OPTIONS,
    Checking: {
      'use-fuzzy': { short: 'f', help: 'check fuzzy translations too' },
      ignore: { value: 'CODE', help: 'leave out the warnings and notes with this code; may be repeated' },
      strict: { help: 'exit with status 1 for warnings too' },
    },
    Output: {
      format: {
        value: 'FORMAT',
        choices: FORMATS,
        help: 'text on standard error (the default), or json or github on standard output',
      },
    },
  },
  run(args, reporter) {
    const format = args.choice('format', FORMATS) ?? 'text';
    const ignored = args.values('ignore');
    const project = findProject(args, 'any-file');
    const counts = { error: 0, warning: 0, note: 0 };
    const forJson: string[] = [];
    const batch: Batch = new Batch(reporter, (all: readonly Diagnostic[]): void => {
      const diagnostics = all.filter(({ severity, code }) => severity === 'error' || !ignored.includes(code));
      for (const { severity } of diagnostics) counts[severity]++;
      if (format === 'text') reporter.report(diagnostics);
      else if (format === 'github') batch.print(diagnostics.map(githubAnnotation));
      // As text, a finding no longer holds the whole file that its strings were cut from.
      else for (const diagnostic of diagnostics) forJson.push(`\n  ${JSON.stringify(diagnostic)}`);
    });

    const templates = withoutAliases(project.templates);
    const catalogs = withoutAliases(project.catalogs);
    batch.report(project.diagnostics);
    batch.map('Checking', templates, ({ file }) => void batch.read(file));
    batch.map('Checking', catalogs, (entry) => {
      const options = { file: entry.file, locale: entry.locale, useFuzzy: args.has('use-fuzzy') };
      batch.report(lintCatalog(batch.read(entry.file).catalog, options).diagnostics);
      batch.report(checkLinguas(entry));
    });

    const found = Object.entries(counts).map(([severity, count]) => counted(count, severity));
    if (format === 'json') writeStdout(`[${forJson.join(',')}\n]\n`);
    if (format === 'text')
      batch.print([`Checked ${counted(templates.length + catalogs.length, 'file')}: ${found.join(', ')}.`]);
    return Number(batch.failed || (args.has('strict') && counts.warning > 0));
  },
});
