import { defineCommand, nearestName, runCommand, UsageError, type Command } from '@msgkit/command';
import { overviewHelp } from './overview.lazy.js';
import { SUBCOMMANDS } from './subcommands.js';
import { singleCommands } from './tools.lazy.js';

function findCommand(name: string): Command {
  const found = SUBCOMMANDS.get(name)?.() ?? singleCommands().find((single) => single.name === name);
  if (found) return found;
  const nearest = nearestName(name, [
    ...SUBCOMMANDS.keys(),
    ...singleCommands().map((single) => single.name),
  ]);
  throw new UsageError(`unknown command '${name}'${nearest ? `; did you mean '${nearest}'?` : ''}`);
}

export const command = defineCommand({
  name: 'msgkit',
  usage: 'COMMAND [OPTION]...',
  summary: 'Works on whole projects and translation memories, and runs any of the single commands.',
  options: {},
  optionsFirst: true,
  help: () => overviewHelp(),
  run({ operands: [name, ...words] }) {
    if (name === undefined) throw new UsageError('no command given');
    return runCommand(findCommand(name), words);
  },
});
