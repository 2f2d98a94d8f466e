import { defineCommand, INPUT_OPTIONS, UsageError, writeStdout } from '@msgkit/command';
import { INPUT_FILE_OPTIONS, readInputCatalog } from './input.js';
import { listJobs } from './jobs.js';
import { executeForEach } from './programs/execute.lazy.js';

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
    if (name !== '0')
      return executeForEach(
        name,
        words,
        listJobs(catalog, { withHeader: true, newline: args.has('newline') }),
      );
    const jobs = listJobs(catalog, { withHeader: true, newline: false });
    const terminator = Uint8Array.of(0);
    return writeStdout(Buffer.concat(jobs.flatMap(({ input }) => [input, terminator])));
  },
});
