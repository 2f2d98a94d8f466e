import {
  defineCommand,
  nearestName,
  runCommand,
  UsageError,
  type Command,
  type Shell,
} from '@msgkit/command';
import { completeEverything } from './commands/completion.lazy.js';
import { overviewHelp } from './overview.lazy.js';
import { SUBCOMMANDS } from './subcommands.js';
import { singleCommands } from './tools.lazy.js';

function completion(shell: Shell): string {
  return completeEverything(shell, SUBCOMMANDS);
}

function findCommand(name: string): Command {
  const found = SUBCOMMANDS.get(name)?.() ?? singleCommands().find((single) => single.name === name);
  if (found) return found;
  const nearest = nearestName(name, [
    ...SUBCOMMANDS.keys(),
    ...singleCommands().map((single) => single.name),
  ]);
  throw new UsageError(`unknown command '${name}'${nearest ? `; did you mean '${nearest}'?` : ''}`);
}

export const command: Command = defineCommand({
  name: 'msgkit',
  usage: 'COMMAND [OPTION]...',
  summary: 'Works on whole projects and translation memories, and runs any of the single commands.',
  options: {},
  optionsFirst: true,
  help: () => overviewHelp(),
  completion,
  run({ operands: [name, ...words] }) {
    if (name === undefined) throw new UsageError('no command given');
    if (name === 'help') return runCommand(command, [...words, '--help']);
    const found = findCommand(name);
    // A shell has one completion for all of msgkit, so a subcommand cannot have a script of its own.
    return runCommand(SUBCOMMANDS.has(name) ? { ...found, completion } : found, words);
  },
});
