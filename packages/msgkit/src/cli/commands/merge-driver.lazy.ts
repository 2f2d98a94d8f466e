import { CatalogError } from '@msgkit/catalog-core';
import {
  defineCommand,
  detectLineEnd,
  isStdin,
  readInput,
  UsageError,
  withLineEnd,
  writeOutput,
} from '@msgkit/command';
import { mergePoFiles, type FileMergeResult, type PoFile } from '@msgkit/msgdiff';

/** Git shows a failed merge like any conflict, so the user must hear that this file has nothing of theirs in it. */
function explainFailure(error: unknown, file: string): unknown {
  if (!(error instanceof CatalogError)) return error;
  const message = 'nothing was merged: the file is still ours, without their changes';
  const fix = 'repair the broken version, and run msgkit merge-driver on the three again';
  return new CatalogError([
    ...error.diagnostics,
    { severity: 'note', code: 'not-merged', file, message, fix },
  ]);
}

export const command = defineCommand({
  name: 'msgkit merge-driver',
  usage: '[OPTION]... BASE OURS THEIRS',
  summary:
    'Merges two versions of a catalog message by message, for git. BASE is their common ancestor, and the result ' +
    'replaces OURS. The exit status is 1 for conflicts, and 2 if an input is broken, which leaves OURS untouched.',
  failureStatus: 2,
  options: {
    Output: {
      name: { value: 'PATH', help: "call the catalog PATH in diagnostics, since git's files are temporary" },
    },
  },
  run(args, reporter) {
    const [base, ours, theirs, extra] = args.operands;
    if (base === undefined || ours === undefined || theirs === undefined || extra !== undefined)
      throw new UsageError('exactly 3 files required: BASE, OURS and THEIRS');
    if (args.operands.some(isStdin))
      throw new UsageError('the three versions must be files, not standard input');
    const name = args.value('name');
    const read = (path: string, version: string): PoFile => {
      const input = {
        bytes: readInput(path).bytes,
        file: name === undefined ? path : `${name} (${version})`,
      };
      reporter.remember(input);
      return input;
    };

    const file = name ?? ours;
    const files = { base: read(base, 'base'), ours: read(ours, 'ours'), theirs: read(theirs, 'theirs') };
    let result: FileMergeResult;
    try {
      result = mergePoFiles(files, file);
    } catch (error) {
      throw explainFailure(error, file);
    }
    const bytes = Buffer.from(
      result.takenFrom ? result.bytes : withLineEnd(result.bytes, detectLineEnd(files.ours.bytes)),
    );
    if (!bytes.equals(files.ours.bytes)) writeOutput(ours, bytes);
    reporter.remember({ file, bytes });
    reporter.report(result.diagnostics);
    return Number(result.stats.conflicts > 0);
  },
});
