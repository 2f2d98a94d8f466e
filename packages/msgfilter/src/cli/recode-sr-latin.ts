import { UTF8 } from '@msgkit/charsets';
import { defineCommand, readInput, UsageError, writeStdout } from '@msgkit/command';
import { serbianToLatin } from '../filter/serbian.js';

export const command = defineCommand({
  name: 'recode-sr-latin',
  usage: '[OPTION]',
  summary:
    'Copies UTF-8 text from standard input to standard output, with Serbian Cyrillic in the Latin script.',
  options: {},
  run(args) {
    if (args.operands.length > 0) throw new UsageError('too many arguments');
    writeStdout(UTF8.encode(serbianToLatin(UTF8.decode(readInput('-').bytes))));
  },
});
