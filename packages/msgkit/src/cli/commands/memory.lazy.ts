import { CatalogError, hasErrors, type Catalog, type Diagnostic } from '@msgkit/catalog-core';
import {
  defineCommand,
  readInput,
  UsageError,
  writeOutput,
  type Arguments,
  type Reporter,
} from '@msgkit/command';
import { readCatalogAs, writeCatalogAs } from '@msgkit/interchange';
import { buildMemory } from '../../memory.js';
import { FORMAT_OPTIONS, formatOptionsOf, inputFormat, outputFormat } from '../formats.js';

/** A file without the wanted language is only a warning, as long as another file has it. */
function readCatalogs(args: Arguments, reporter: Reporter): Catalog[] {
  const catalogs: Catalog[] = [];
  const foreign: Diagnostic[] = [];
  for (const path of args.operands) {
    const format = inputFormat(path, args);
    const { file, bytes } = readInput(path);
    const { catalog, diagnostics } = readCatalogAs(format, bytes, {
      ...formatOptionsOf(args),
      file,
      allowDuplicates: true,
    });
    if (diagnostics[0]?.code === 'language-not-found') {
      foreign.push(diagnostics[0]);
      continue;
    }
    if (hasErrors(diagnostics)) throw new CatalogError(diagnostics);
    reporter.report(diagnostics);
    catalogs.push(catalog);
  }
  if (catalogs.length === 0) throw new CatalogError(foreign);
  reporter.report(foreign.map((diagnostic) => ({ ...diagnostic, severity: 'warning' })));
  return catalogs;
}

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
    const { catalog, stats, diagnostics } = buildMemory(readCatalogs(args, reporter), options);
    const written = writeCatalogAs(format, catalog, options);
    reporter.report([...diagnostics, ...written.diagnostics]);
    writeOutput(args.value('output-file'), written.bytes);
    if (args.has('verbose'))
      reporter.say(
        `Read ${stats.translations} translations, kept ${stats.messages}, chose among several for ${stats.disputed}.`,
      );
  },
});
