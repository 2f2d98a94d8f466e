import { splitDomains, type Catalog } from '@msgkit/catalog-core';
import { defineCommand, INPUT_OPTIONS, UsageError, writeStdout } from '@msgkit/command';
import { charsetOf } from '@msgkit/po';
import { bytesOf } from './bytes.js';
import { INPUT_FILE_OPTIONS, readInputCatalog } from './input.js';
import { executeForEach } from './programs/execute.lazy.js';

/** The built-in command `0`, on which --newline has no effect. */
function printTranslations(catalog: Catalog): void {
  for (const messages of splitDomains(catalog).values()) {
    const texts = messages.flatMap(({ msgstr }) => msgstr.map((text) => `${text}\0`));
    writeStdout(bytesOf(texts.join(''), charsetOf(messages)));
  }
}

export const command = defineCommand({
  name: 'msgexec',
  usage: '[OPTION]... COMMAND [ARGUMENT]...',
  summary:
    'Runs COMMAND once for each translation, which it gets on standard input. MSGEXEC_MSGID, MSGEXEC_LOCATION and ' +
    'other variables describe the message. The exit status is the highest that COMMAND gave.\n\n' +
    "The built-in command 0 prints each translation and a NUL byte, for 'xargs -0'.",
  options: {
    Input: { ...INPUT_FILE_OPTIONS, ...INPUT_OPTIONS },
    Command: { newline: { help: "add a newline to the end of COMMAND's input" } },
  },
  optionsFirst: true,
  run(args, reporter) {
    const [name, ...words] = args.operands;
    if (name === undefined) throw new UsageError('missing command name');
    const catalog = readInputCatalog(args, reporter);
    return name === '0'
      ? printTranslations(catalog)
      : executeForEach(catalog, [name, ...words], args.has('newline'));
  },
});
