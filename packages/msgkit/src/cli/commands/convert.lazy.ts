import { defineCommand, readInput, UsageError } from '@msgkit/command';
import { convert } from '../../convert.js';
import { FORMAT_OPTIONS, formatOptionsOf, inputFormat, outputFormat, writeAs } from '../formats.js';

export const command = defineCommand({
  name: 'msgkit convert',
  usage: '[OPTION]... INPUT -o OUTPUT',
  summary:
    'Converts a catalog among PO, MO, TMX, CSV, TSV, JSON, XLIFF, .properties and .strings. The extensions of the two ' +
    'files choose the formats, and a warning tells of anything that the output cannot hold.',
  options: FORMAT_OPTIONS,
  run(args, reporter) {
    const [input, extra] = args.operands;
    if (input === undefined) throw new UsageError('no input file given');
    if (extra !== undefined)
      throw new UsageError(`exactly one input file required; to write to '${extra}', put -o before it`);
    const options = { ...formatOptionsOf(args), from: inputFormat(input, args), to: outputFormat(args) };
    const { file, bytes } = readInput(input);
    const result = convert(bytes, { ...options, file });
    reporter.report(result.diagnostics);
    writeAs(options.to, result.bytes, args);
  },
});
