import {
  CatalogWriter,
  defineCommand,
  FILES_FROM_OPTIONS,
  INPUT_OPTIONS,
  inputNames,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
} from '@msgkit/command';
import { joinCatalogs } from '../join/join.js';
import { finishJoin, readJoinInput } from './joining.js';
import {
  CHARSET_OPTIONS,
  COUNT_OPTIONS,
  countBounds,
  LANGUAGE_OPTIONS,
  requestedCharset,
  USE_FIRST_OPTIONS,
} from './options.js';

export const command = defineCommand({
  name: 'msgcat',
  usage: '[OPTION]... [FILE]...',
  summary:
    'Joins catalogs into one. A finished translation displaces fuzzy and empty ones. Translations that disagree ' +
    "are all kept, under '#-#-#-#-#' lines in a fuzzy message, and so are comments. A FILE of - is standard input.",
  options: {
    Input: { ...FILES_FROM_OPTIONS, ...INPUT_OPTIONS },
    Output: { ...OUTPUT_FILE_OPTIONS, ...CHARSET_OPTIONS, ...LANGUAGE_OPTIONS },
    Selection: { ...COUNT_OPTIONS, ...USE_FIRST_OPTIONS },
    Layout: LAYOUT_OPTIONS,
  },
  run(args, reporter) {
    const writer = new CatalogWriter(args, reporter);
    const bounds = countBounds(args, reporter);
    const inputs = inputNames(args).map((name) => readJoinInput(name, args, reporter));
    const result = joinCatalogs(inputs, {
      ...bounds,
      charset: requestedCharset(args),
      useFirst: args.has('use-first'),
      language: args.value('lang'),
    });
    return finishJoin(result, writer, args, reporter);
  },
});
