import { basename } from 'node:path';
import {
  completionScript,
  defineCommand,
  INFORMATION_OPTIONS,
  SHELLS,
  UsageError,
  writeStdout,
  type Command,
  type Shell,
} from '@msgkit/command';
import { singleCommands } from '../tools.lazy.js';

type Subcommands = ReadonlyMap<string, () => Command>;

function chooseShell([name = basename(process.env.SHELL ?? ''), extra]: readonly string[]): Shell {
  if (extra !== undefined) throw new UsageError('at most one shell allowed');
  const shell = SHELLS.find((known) => known === name);
  if (shell) return shell;
  throw new UsageError(
    `${name ? `no completion for '${name}'` : 'no shell given'}; choose from ${SHELLS.join(', ')}`,
  );
}

/** The script for `msgkit`, all that it can run, and each single command under its own name. */
export function completeEverything(shell: Shell, subcommands: Subcommands): string {
  const singles = singleCommands();
  const msgkit = {
    name: 'msgkit',
    usage: '',
    summary: '',
    options: { Information: INFORMATION_OPTIONS },
    subcommands: [...Array.from(subcommands.values(), (load) => load()), ...singles],
  };
  return completionScript(shell, [msgkit, ...singles]);
}

/** It is handed the list that it is part of. */
export function completionCommand(subcommands: Subcommands): Command {
  return defineCommand({
    name: 'msgkit completion',
    usage: '[SHELL]',
    summary:
      'Prints a script that completes all commands in bash, zsh or fish. Without SHELL, it is for the shell that ' +
      '$SHELL names.',
    options: {},
    operandChoices: SHELLS,
    run: ({ operands }) => writeStdout(completeEverything(chooseShell(operands), subcommands)),
  });
}
