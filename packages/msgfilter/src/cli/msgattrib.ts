import type { Catalog } from '@msgkit/catalog-core';
import {
  CatalogWriter,
  defineCommand,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  readCatalogFile,
  soleInputName,
  type Arguments,
  type OptionName,
} from '@msgkit/command';
import { selectByAttributes, type AttributeFilter } from '../attrib/select.js';
import { setAttributes, type AttributeChanges } from '../attrib/set.js';

const OPTIONS = {
  Input: INPUT_OPTIONS,
  Output: OUTPUT_FILE_OPTIONS,
  Selection: {
    translated: { help: 'keep only messages with a translation, fuzzy or not' },
    untranslated: { help: 'keep only messages without a translation' },
    'no-fuzzy': { help: 'drop fuzzy messages' },
    'only-fuzzy': { help: 'keep only fuzzy messages' },
    'no-obsolete': { help: 'drop obsolete messages' },
    'only-obsolete': { help: 'keep only obsolete messages' },
  },
  Changes: {
    'set-fuzzy': { help: 'mark messages fuzzy' },
    'clear-fuzzy': { help: 'remove the fuzzy mark' },
    'set-obsolete': { help: 'make messages obsolete' },
    'clear-obsolete': { help: 'bring obsolete messages back' },
    previous: { help: "with --set-fuzzy, record the msgid of each translation as '#|' lines" },
    'clear-previous': { help: "remove '#|' lines" },
    empty: { help: 'with --clear-fuzzy, also empty the translations that were fuzzy' },
    'only-file': { value: 'FILE', help: 'change only the messages that the catalog FILE has' },
    'ignore-file': { value: 'FILE', help: 'change only the messages that the catalog FILE lacks' },
    fuzzy: { help: 'the same as --only-fuzzy --clear-fuzzy' },
    obsolete: { help: 'the same as --only-obsolete --clear-obsolete' },
  },
  Layout: LAYOUT_OPTIONS,
} as const;

type Name = OptionName<typeof OPTIONS>;

/** The filter that keeps what the "only" options ask for, and the one that drops what the others rule out. */
function filtersOf(args: Arguments<Name>): AttributeFilter[] {
  const ifGiven = (state: boolean, ...names: Name[]): boolean | undefined => args.lastOf(...names) && state;
  return [
    {
      translated: ifGiven(true, 'translated'),
      fuzzy: ifGiven(true, 'only-fuzzy', 'fuzzy'),
      obsolete: ifGiven(true, 'only-obsolete', 'obsolete'),
    },
    {
      translated: ifGiven(false, 'untranslated'),
      fuzzy: ifGiven(false, 'no-fuzzy'),
      obsolete: ifGiven(false, 'no-obsolete'),
    },
  ];
}

/** Clearing beats setting, whatever their order. */
function changesOf(args: Arguments<Name>): AttributeChanges {
  const state = (set: Name, ...clear: Name[]): boolean | undefined =>
    args.lastOf(...clear) ? false : args.has(set) || undefined;
  return {
    fuzzy: state('set-fuzzy', 'clear-fuzzy', 'fuzzy'),
    obsolete: state('set-obsolete', 'clear-obsolete', 'obsolete'),
    previous: state('previous', 'clear-previous'),
    empty: args.has('empty'),
  };
}

export const command = defineCommand({
  name: 'msgattrib',
  usage: '[OPTION]... [FILE]',
  summary:
    'Selects messages by whether they are translated, fuzzy or obsolete, and then changes those attributes. ' +
    'The header is always kept. Without FILE, it reads standard input.',
  options: OPTIONS,
  run(args, reporter) {
    const writer = new CatalogWriter(args, reporter);
    const read = (name: string): Catalog => readCatalogFile(name, args, reporter).catalog;
    let catalog = read(soleInputName(args));
    const [only, ignore] = [args.value('only-file'), args.value('ignore-file')].map((name) =>
      name === undefined ? undefined : read(name),
    );
    for (const filter of filtersOf(args)) catalog = selectByAttributes(catalog, filter).catalog;
    // GNU sets before it clears, so both together change even the messages that end up as they began.
    if (args.has('set-fuzzy'))
      catalog = setAttributes(catalog, {
        fuzzy: true,
        previous: args.has('previous') || undefined,
        only,
        ignore,
      }).catalog;
    writer.write(setAttributes(catalog, { ...changesOf(args), only, ignore }).catalog);
  },
});
