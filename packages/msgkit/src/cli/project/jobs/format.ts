import { detectLineEnd, printOptionsOf, readInput, withLineEnd, writeOutput } from '@msgkit/command';
import { formatPo } from '../../../project/format.js';
import type { FileItem, Job } from '../job.js';

export const formatJob: Job<FileItem, 'changed'> = {
  label: 'Formatting',
  cost: () => 0.1,
  prepare(args, log) {
    const { width, wrap } = printOptionsOf(args);
    return ({ file }) => {
      const { bytes: before } = readInput(file);
      const { bytes, diagnostics } = formatPo(before, { file, width, wrap });
      log.report(diagnostics);
      const after = withLineEnd(bytes, detectLineEnd(before));
      if (before.equals(after)) return undefined;
      if (!args.has('check')) writeOutput(file, after);
      return 'changed';
    };
  },
};
