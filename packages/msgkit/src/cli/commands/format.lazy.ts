import {
  defineCommand,
  detectLineEnd,
  LAYOUT_OPTIONS,
  printOptionsOf,
  readInput,
  withLineEnd,
  writeOutput,
} from '@msgkit/command';
import { counted } from '@msgkit/msgfmt';
import { formatPo } from '../../project/format.js';
import { Batch } from '../project/batch.js';
import { findProject, PROJECT_USAGE, SEARCH_OPTIONS, withoutAliases } from '../project/discover.js';

export const command = defineCommand({
  name: 'msgkit format',
  usage: PROJECT_USAGE,
  summary:
    'Gives every PO and POT file of a project one layout, that of GNU gettext. It keeps every entry, comment and ' +
    'flag, their order, the charset and the line ends.',
  options: {
    Input: SEARCH_OPTIONS,
    Output: { check: { help: 'write nothing, and exit with status 1 if any file would change' } },
    Layout: { width: LAYOUT_OPTIONS.width, 'no-wrap': LAYOUT_OPTIONS['no-wrap'] },
  },
  run(args, reporter) {
    const { width, wrap } = printOptionsOf(args);
    const writes = !args.has('check');
    const project = findProject(args, 'any-file');
    const files = withoutAliases([...project.templates, ...project.catalogs]);
    const batch = new Batch(reporter);
    batch.report(project.diagnostics);

    const outcomes = batch.map('Formatting', files, ({ file }) => {
      const { bytes: before } = readInput(file);
      const { bytes, diagnostics } = formatPo(before, { file, width, wrap });
      batch.report(diagnostics);
      const after = withLineEnd(bytes, detectLineEnd(before));
      if (before.equals(after)) return false;
      if (writes) writeOutput(file, after);
      batch.print([file]);
      return true;
    });
    const changed = outcomes.filter(Boolean).length;
    batch.print([`${writes ? 'Formatted' : 'Would format'} ${changed} of ${counted(files.length, 'file')}.`]);
    return Number(batch.failed || (!writes && changed > 0));
  },
});
