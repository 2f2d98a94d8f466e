import { firstSentence } from '@msgkit/command';
import type { Argv } from 'yargs';
import { SUBCOMMANDS } from './subcommands.js';
import { singleCommands } from './tools.lazy.js';

/** yargs with every command declared. It takes longer to load than most jobs take to run, so only help uses it. */
async function overview(): Promise<Argv> {
  const { default: yargs } = await import('yargs');
  const parser = yargs([]).scriptName('msgkit').locale('en').usage('Usage: $0 COMMAND [OPTION]...').wrap(79);
  for (const [name, load] of SUBCOMMANDS) parser.command(name, firstSentence(load()));
  for (const command of singleCommands()) parser.command(command.name, firstSentence(command));
  return parser.epilogue("Run 'msgkit COMMAND --help' for the options of a command.");
}

export async function overviewHelp(): Promise<string> {
  return `${await (await overview()).getHelp()}\n`;
}
