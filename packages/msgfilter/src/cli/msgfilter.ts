import type { Catalog } from '@msgkit/catalog-core';
import {
  Arguments,
  CatalogWriter,
  defineCommand,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  UsageError,
  withoutShort,
  type OptionName,
  type Reporter,
} from '@msgkit/command';
import { deriveDialect } from '../dialects/derive.lazy.js';
import { DIALECT_NAMES } from '../dialects/names.js';
import { curlQuotes } from '../filter/quotes.js';
import { filterResult, type FilterResult } from '../filter/result.js';
import { serbianToLatin } from '../filter/serbian.js';
import { listTranslations, replaceTranslations } from '../filter/translations.js';
import { inUtf8 } from '../filter/utf8.js';
import { INPUT_FILE_OPTIONS, readInputCatalog } from './input.js';
import { filterThroughProgram } from './programs/filter.lazy.js';
import { isExecutable } from './programs/program.js';
import { loadDialect } from './rules-file.lazy.js';

const OPTIONS = {
  Input: { ...INPUT_FILE_OPTIONS, ...INPUT_OPTIONS },
  Output: {
    ...OUTPUT_FILE_OPTIONS,
    'only-changed': { extension: true, help: 'write only the header and the messages that changed' },
  },
  Filtering: {
    dialect: {
      value: 'NAME',
      extension: true,
      choices: DIALECT_NAMES,
      help: `derive a dialect, with no FILTER: ${DIALECT_NAMES.join(', ')}, or the path of a rules file`,
    },
    'keep-header': { help: 'leave the header entry as it is' },
    newline: { help: "add a newline to FILTER's input, and remove one from its output" },
  },
  Layout: {
    ...withoutShort(LAYOUT_OPTIONS, 'ein'),
    // In this command alone, GNU's -n takes a value.
    n: { short: 'n', shortOnly: true, value: 'TYPE', help: 'the same as --add-location=TYPE' },
  },
} as const;

type FilterArguments = Arguments<OptionName<typeof OPTIONS>>;
type Filter = (catalog: Catalog) => FilterResult | Promise<FilterResult>;

const BUILT_IN_FILTERS: Readonly<Record<string, (text: string) => string>> = {
  'recode-sr-latin': (text) => serbianToLatin(text),
  quot: (text) => curlQuotes(text, false),
  boldquot: (text) => curlQuotes(text, true),
};

function dialectFilter(name: string, args: FilterArguments): Filter {
  if (args.operands.length > 0) throw new UsageError('--dialect and a filter are mutually exclusive');
  args.refuseTogether('dialect', 'newline');
  const dialect = loadDialect(name);
  const options = { keepHeader: args.has('keep-header'), onlyChanged: args.has('only-changed') };
  return (catalog) => deriveDialect(catalog, dialect, options);
}

function builtInFilter(convert: (text: string) => string, args: FilterArguments): Filter {
  const convertLine = args.has('newline')
    ? (text: string): string => convert(`${text}\n`).slice(0, -1)
    : convert;
  return (input) => {
    const catalog = inUtf8(input);
    const translations = listTranslations(catalog, !args.has('keep-header'));
    const texts = translations.map(({ text }) => convertLine(text));
    return filterResult(catalog, replaceTranslations(catalog, translations, texts), args.has('only-changed'));
  };
}

function chooseFilter(args: FilterArguments, reporter: Reporter): Filter {
  const dialect = args.value('dialect');
  if (dialect !== undefined) return dialectFilter(dialect, args);

  const [name, ...words] = args.operands;
  if (name === undefined) throw new UsageError('missing filter name');
  if (name === 'sed' && words.length === 0) throw new UsageError('at least one sed script must be specified');
  if (!args.has('input') && /\.pot?$/.test(name) && !isExecutable(name))
    throw new UsageError(`'${name}' is no filter; to read it, put -i before it`);
  // With arguments, even the name of a built-in filter is that of a program.
  const builtIn =
    words.length === 0 && Object.hasOwn(BUILT_IN_FILTERS, name) ? BUILT_IN_FILTERS[name] : undefined;
  if (builtIn) return builtInFilter(builtIn, args);

  const options = { withHeader: !args.has('keep-header'), newline: args.has('newline') };
  return async (catalog) =>
    filterResult(
      catalog,
      await filterThroughProgram(catalog, [name, ...words], options, reporter),
      args.has('only-changed'),
    );
}

function layoutArguments({ options, operands }: FilterArguments): Arguments {
  const spelledOut = options.map(({ name, value }) => ({
    name: name === 'n' ? 'add-location' : name,
    value,
  }));
  return new Arguments(spelledOut, operands);
}

export const command = defineCommand({
  name: 'msgfilter',
  usage: '[OPTION]... {FILTER [ARGUMENT]... | --dialect=NAME}',
  summary:
    'Rewrites every translation of a catalog. FILTER is any program that reads one translation on standard input ' +
    "and prints the new one, such as sed -e 's/ß/ss/g', or one of the built-in filters recode-sr-latin, quot and " +
    'boldquot. A dialect converts only prose, and leaves directives, markup, addresses and code as they are.',
  options: OPTIONS,
  optionsFirst: true,
  async run(args, reporter) {
    const writer = new CatalogWriter(layoutArguments(args), reporter);
    const filter = chooseFilter(args, reporter);
    const { catalog, diagnostics } = await filter(readInputCatalog(args, reporter));
    reporter.report(diagnostics);
    // When nothing changed, the file of an earlier run must not stay behind.
    writer.write(catalog, args.value('output-file'), args.has('force-po') || args.has('only-changed'));
  },
});
