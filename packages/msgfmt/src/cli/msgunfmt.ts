import { join } from 'node:path';
import type { Catalog } from '@msgkit/catalog-core';
import {
  CatalogWriter,
  defineCommand,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  readInput,
  UsageError,
  without,
  type Arguments,
  type OptionName,
} from '@msgkit/command';
import { parseMo } from '@msgkit/mo';
import { parseTcl, tclLocale } from './formats.lazy.js';

const OPTIONS = {
  Input: {
    tcl: { help: 'read a Tcl msgcat file, without running it; needs -l and -d' },
    locale: { short: 'l', value: 'LOCALE', help: 'the locale of the Tcl file' },
    'base-directory': { short: 'd', shortOnly: true, value: 'DIRECTORY', help: 'the folder of the Tcl file' },
    java: { short: 'j' },
    csharp: {},
    'csharp-resources': {},
    resource: { short: 'r', value: 'NAME' },
  },
  Output: OUTPUT_FILE_OPTIONS,
  Layout: without(LAYOUT_OPTIONS, 'no-location', 'add-location', 'sort-by-file'),
  Information: {
    verbose: { short: 'v', help: 'as in GNU, this adds nothing for MO and Tcl files' },
  },
} as const;

type MsgunfmtArguments = Arguments<OptionName<typeof OPTIONS>>;

function readTcl(args: MsgunfmtArguments): Catalog {
  const [locale, folder] = [args.value('locale'), args.value('base-directory')];
  if (args.operands.length > 0) throw new UsageError('--tcl and explicit file names are mutually exclusive');
  if (locale === undefined) throw new UsageError('--tcl requires a "-l locale" specification');
  if (folder === undefined) throw new UsageError('--tcl requires a "-d directory" specification');
  const { file, bytes } = readInput(join(folder, `${tclLocale(locale)}.msg`));
  return parseTcl(bytes, file);
}

/** As in GNU, the messages of several files follow each other, headers and duplicates included. */
function readMoFiles(args: MsgunfmtArguments): Catalog {
  if (args.has('locale')) throw new UsageError('--locale is only valid with --tcl');
  if (args.has('resource'))
    throw new UsageError('--resource is only valid with --java, which is not supported');
  const inputs = (args.operands.length > 0 ? args.operands : ['-']).map((name) => readInput(name));
  return { messages: inputs.flatMap(({ file, bytes }) => parseMo(bytes, { file }).messages) };
}

export const command = defineCommand({
  name: 'msgunfmt',
  usage: '[OPTION]... [FILE.mo]...',
  summary: 'Turns compiled MO files, or standard input, back into a PO file.',
  options: OPTIONS,
  run(args, reporter) {
    for (const name of ['java', 'csharp', 'csharp-resources'] as const) {
      if (args.has(name))
        throw new UsageError(`--${name} is not supported: msgkit reads only MO and Tcl files back`);
    }
    new CatalogWriter(args, reporter).write(args.has('tcl') ? readTcl(args) : readMoFiles(args));
  },
});
