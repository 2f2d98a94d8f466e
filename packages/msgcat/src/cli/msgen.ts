import {
  CatalogWriter,
  defineCommand,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  readCatalogFile,
  UsageError,
} from '@msgkit/command';
import { fillEnglish } from '../english.js';
import { LANGUAGE_OPTIONS } from './options.js';

export const command = defineCommand({
  name: 'msgen',
  usage: '[OPTION]... FILE',
  summary:
    'Makes an English catalog from a template or an older English catalog: each untranslated message gets its ' +
    'own msgid as the translation. A FILE of - is standard input.',
  options: {
    Input: INPUT_OPTIONS,
    Output: { ...OUTPUT_FILE_OPTIONS, ...LANGUAGE_OPTIONS },
    Layout: LAYOUT_OPTIONS,
  },
  run(args, reporter) {
    const [name, extra] = args.operands;
    if (name === undefined) throw new UsageError('no input file given');
    if (extra !== undefined) throw new UsageError('exactly one input file required');
    const writer = new CatalogWriter(args, reporter);
    const { catalog } = readCatalogFile(name, args, reporter);
    writer.write(fillEnglish(catalog, { language: args.value('lang') }).catalog);
  },
});
