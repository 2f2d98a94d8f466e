import { counted, type Diagnostic } from '@msgkit/catalog-core';
import { defineCommand, writeStdout } from '@msgkit/command';
import { githubAnnotation } from '../../project/lint/github.js';
import { withoutAliases } from '../project/aliases.js';
import { Batch } from '../project/batch.js';
import { findProject } from '../project/discover.js';
import { checkJob } from '../project/jobs/check.js';
import { PROJECT_OPTIONS, PROJECT_USAGE } from '../project/options.js';

const FORMATS = ['text', 'json', 'github'] as const;

export const command = defineCommand({
  name: 'msgkit check',
  usage: PROJECT_USAGE,
  summary:
    'Checks every catalog of a project. What msgfmt -c refuses is an error. A wrong plural rule, unbalanced markup ' +
    'and a lost accelerator are warnings.',
  options: {
    Input: PROJECT_OPTIONS,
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
  async run(args, reporter) {
    const format = args.choice('format', FORMATS) ?? 'text';
    const ignored = args.values('ignore');
    const project = findProject(args, 'any-file');
    const counts = { error: 0, warning: 0, note: 0 };
    const forJson: string[] = [];
    const batch = new Batch(args, reporter, (all: readonly Diagnostic[]): void => {
      const diagnostics = all.filter(({ severity, code }) => severity === 'error' || !ignored.includes(code));
      for (const { severity } of diagnostics) counts[severity]++;
      if (format === 'text') reporter.report(diagnostics);
      else if (format === 'github') batch.print(diagnostics.map(githubAnnotation));
      // As text, a finding no longer holds the whole file that its strings were cut from.
      else for (const diagnostic of diagnostics) forJson.push(`\n  ${JSON.stringify(diagnostic)}`);
    });

    const files = withoutAliases([...project.templates, ...project.catalogs]);
    batch.report(project.diagnostics);
    await batch.run(checkJob, files);

    const found = Object.entries(counts).map(([severity, count]) => counted(count, severity));
    if (format === 'json') writeStdout(`[${forJson.join(',')}\n]\n`);
    if (format === 'text') batch.print([`Checked ${counted(files.length, 'file')}: ${found.join(', ')}.`]);
    return Number(batch.failed || (args.has('strict') && counts.warning > 0));
  },
});
