import { defineCommand, UsageError } from '@msgkit/command';
import { writeCatalogAs } from '@msgkit/interchange';
import { buildMemory } from '../../memory.js';
import { FORMAT_OPTIONS, formatOptionsOf, outputFormat, writeAs } from '../formats.js';
import { readMemories } from '../memories.js';

export const command = defineCommand({
  name: 'msgkit memory',
  usage: '[OPTION]... FILE... -o OUTPUT',
  summary:
    'Builds one translation memory from the finished translations in any number of files. Where a message has several ' +
    'translations, the most frequent wins. The files and the output can be in any format that msgkit convert knows.',
  options: { ...FORMAT_OPTIONS, Information: { verbose: { short: 'v', help: 'print statistics' } } },
  run(args, reporter) {
    if (args.operands.length === 0) throw new UsageError('no input files given');
    const format = outputFormat(args);
    const options = formatOptionsOf(args);
    const { catalog, stats, diagnostics } = buildMemory(readMemories(args.operands, args, reporter), options);
    const written = writeCatalogAs(format, catalog, options);
    reporter.report([...diagnostics, ...written.diagnostics]);
    writeAs(format, written.bytes, args);
    if (args.has('verbose'))
      reporter.say(
        `Read ${stats.translations} translations, kept ${stats.messages}, chose among several for ${stats.disputed}.`,
      );
  },
});
