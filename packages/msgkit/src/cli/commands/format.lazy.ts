import { counted } from '@msgkit/catalog-core';
import { defineCommand, LAYOUT_OPTIONS } from '@msgkit/command';
import { withoutAliases } from '../project/aliases.js';
import { Batch } from '../project/batch.js';
import { findProject } from '../project/discover.js';
import { formatJob } from '../project/jobs/format.js';
import { PROJECT_OPTIONS, PROJECT_USAGE } from '../project/options.js';

export const command = defineCommand({
  name: 'msgkit format',
  usage: PROJECT_USAGE,
  summary:
    'Gives every PO and POT file of a project one layout, that of GNU gettext. It keeps every entry, comment and ' +
    'flag, their order, the charset and the line ends.',
  options: {
    Input: PROJECT_OPTIONS,
    Output: { check: { help: 'write nothing, and exit with status 1 if any file would change' } },
    Layout: { width: LAYOUT_OPTIONS.width, 'no-wrap': LAYOUT_OPTIONS['no-wrap'] },
  },
  async run(args, reporter) {
    const writes = !args.has('check');
    const project = findProject(args, 'any-file');
    const files = withoutAliases([...project.templates, ...project.catalogs]);
    const batch = new Batch(args, reporter);
    batch.report(project.diagnostics);
    let changed = 0;
    await batch.run(formatJob, files, (_, { file }) => {
      changed++;
      batch.print([file]);
    });
    batch.print([`${writes ? 'Formatted' : 'Would format'} ${changed} of ${counted(files.length, 'file')}.`]);
    return Number(batch.failed || (!writes && changed > 0));
  },
});
