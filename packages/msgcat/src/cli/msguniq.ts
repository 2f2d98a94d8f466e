import {
  CatalogWriter,
  defineCommand,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  soleInputName,
} from '@msgkit/command';
import { joinDuplicates } from '../join/join.js';
import { finishJoin, readJoinInput } from './joining.js';
import { CHARSET_OPTIONS, requestedCharset, USE_FIRST_OPTIONS } from './options.js';

export const command = defineCommand({
  name: 'msguniq',
  usage: '[OPTION]... [FILE]',
  summary:
    'Joins the messages that a catalog defines more than once, which the other commands refuse. Translations that ' +
    "disagree are all kept, under '#-#-#-#-#' lines in a fuzzy message. Without FILE, it reads standard input.",
  options: {
    Input: INPUT_OPTIONS,
    Output: { ...OUTPUT_FILE_OPTIONS, ...CHARSET_OPTIONS },
    Selection: {
      repeated: { short: 'd', help: 'keep only the messages that are defined more than once' },
      unique: { short: 'u', help: 'keep only the messages that are defined once' },
      ...USE_FIRST_OPTIONS,
    },
    Layout: LAYOUT_OPTIONS,
  },
  run(args, reporter) {
    const writer = new CatalogWriter(args, reporter);
    const selection = args.lastOf('repeated', 'unique')?.name;
    const result = joinDuplicates(readJoinInput(soleInputName(args), args, reporter, true), {
      moreThan: selection === 'repeated' ? 1 : undefined,
      lessThan: selection === 'unique' ? 2 : undefined,
      charset: requestedCharset(args),
      useFirst: args.has('use-first'),
    });
    return finishJoin(result, writer, args, reporter);
  },
});
