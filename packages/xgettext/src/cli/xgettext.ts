import { basename, isAbsolute, join } from 'node:path';
import { groupBy, throwIfErrors, type Catalog } from '@msgkit/catalog-core';
import {
  Arguments,
  CatalogWriter,
  defineCommand,
  inputNames,
  isStdin,
  isStdout,
  locateInput,
  makeFolder,
  readCatalogFile,
  readInput,
  UsageError,
  type Reporter,
} from '@msgkit/command';
import { extract } from '../extract.js';
import type { ExtractOptions, SourceFile } from '../options.js';
import { OPTIONS, type ExtractArguments } from './options.js';
import { settingsOf } from './settings.js';

/** One template, and the files that go into it. */
interface Job {
  readonly output: string;
  readonly inputs: readonly string[];
}

/** Reads each file only when its turn has come, so that no more than one is held. */
function* readSources(names: readonly string[], args: ExtractArguments): Generator<SourceFile> {
  const directories = args.values('directory');
  for (const name of names) {
    const { bytes } = readInput(directories.length > 0 ? locateInput(name, directories) : name);
    yield { name: isStdin(name) ? 'standard input' : name, content: bytes };
  }
}

function singleJob(inputs: readonly string[], args: ExtractArguments): Job {
  const domain = args.value('default-domain') ?? 'messages';
  const name = args.value('output') ?? (domain === '-' ? domain : `${domain}.po`);
  const directory = args.value('output-dir');
  const staysPut = directory === undefined || isAbsolute(name) || isStdout(name);
  return { output: staysPut ? name : join(directory, name), inputs };
}

/** Emacs finds a library by its bare name, so the template of `lisp/dired.el` is `dired.pot`, and so is that of `src/dired.c`. */
function perFileJobs(inputs: readonly string[], args: ExtractArguments): Job[] {
  const directory = args.value('output-dir');
  if (directory === undefined) throw new UsageError('--per-file needs --output-dir');
  if (inputs.some(isStdin)) throw new UsageError('--per-file needs named files, not standard input');
  args.refuseTogether('per-file', 'output', 'default-domain');
  const jobs = groupBy(inputs, (input) => join(directory, `${basename(input).replace(/\.[^.]*$/, '')}.pot`));
  return [...jobs].map(([output, members]) => ({ output, inputs: members }));
}

function runJob(
  { output, inputs }: Job,
  settings: ExtractOptions,
  args: ExtractArguments,
  reporter: Reporter,
): Catalog {
  const joined = isStdout(output) ? '-' : output;
  // The file to join is where the output goes, whatever --directory says. For standard output it is standard input.
  const existing = args.has('join-existing')
    ? readCatalogFile(joined, new Arguments([], []), reporter).catalog
    : undefined;
  const { catalog, stats, diagnostics } = extract(readSources(inputs, args), { ...settings, existing });
  throwIfErrors(diagnostics);
  reporter.report(diagnostics);
  if (args.has('verbose')) reporter.say(`${output}: messages: ${stats.messages}, files read: ${stats.files}`);
  return catalog;
}

export const command = defineCommand({
  name: 'xgettext',
  usage: '[OPTION]... [FILE]...',
  summary:
    'Finds the translatable strings in source files, and writes them to a template. A string is translatable if it is ' +
    "passed to gettext or another keyword. The extension of a file tells its language, and '-' is standard input.",
  options: OPTIONS,
  run(args, reporter) {
    const writer = new CatalogWriter(args, reporter);
    const settings = settingsOf(args);
    if (args.operands.length === 0 && !args.has('files-from')) throw new UsageError('no input file given');
    const inputs = inputNames(args);
    const jobs = args.has('per-file') ? perFileJobs(inputs, args) : [singleJob(inputs, args)];
    const exclude = args.values('exclude-file').map((name) => readCatalogFile(name, args, reporter).catalog);

    const results = jobs.map(
      (job) => [job.output, runJob(job, { ...settings, exclude }, args, reporter)] as const,
    );
    const directory = args.has('per-file') ? args.value('output-dir') : undefined;
    if (directory !== undefined) makeFolder(directory);
    for (const [output, catalog] of results) writer.write(catalog, output);
  },
});
