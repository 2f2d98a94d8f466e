import {
  CatalogWriter,
  defineCommand,
  FILES_FROM_OPTIONS,
  INPUT_OPTIONS,
  inputNames,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  UsageError,
} from '@msgkit/command';
import { commonMessages } from '../join/join.js';
import { finishJoin, readJoinInput } from './joining.js';
import { CHARSET_OPTIONS, COUNT_OPTIONS, countBounds } from './options.js';

export const command = defineCommand({
  name: 'msgcomm',
  usage: '[OPTION]... FILE FILE...',
  summary:
    'Finds the messages that two or more catalogs share. Each keeps the translation of the first catalog that ' +
    'defines it, and the references of all. A FILE of - is standard input.',
  options: {
    Input: { ...FILES_FROM_OPTIONS, ...INPUT_OPTIONS },
    Output: {
      'output-file': { ...OUTPUT_FILE_OPTIONS['output-file'], aliases: ['output'] },
      ...CHARSET_OPTIONS,
      'omit-header': { help: 'leave out the header entry' },
    },
    Selection: COUNT_OPTIONS,
    Layout: LAYOUT_OPTIONS,
  },
  run(args, reporter) {
    const writer = new CatalogWriter(args, reporter);
    const names = inputNames(args);
    if (names.length < 2) throw new UsageError('at least two files must be specified');
    const bounds = countBounds(args, reporter);
    const result = commonMessages(
      names.map((name) => readJoinInput(name, args, reporter)),
      { ...bounds, charset: args.value('to-code'), omitHeader: args.has('omit-header') },
    );
    return finishJoin(result, writer, args, reporter);
  },
});
