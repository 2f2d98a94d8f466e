import { basename } from 'node:path';
import { firstSentence, optionSynopsis, type Command } from '@msgkit/command';
import { SUBCOMMANDS } from '../../packages/msgkit/src/cli/subcommands.js';
import { singleCommands } from '../../packages/msgkit/src/cli/tools.lazy.js';

const OPTION_LIST = /<!-- options -->[^]*<!-- \/options -->/;

/** Every command that has a page, by the page's path. */
export function commandPages(): Map<string, Command> {
  const commands = [...singleCommands(), ...[...SUBCOMMANDS.values()].map((load) => load())];
  return new Map(commands.map((command) => [`docs/commands/${command.name.replace(' ', '-')}.md`, command]));
}

function optionList({ name, usage, options }: Command): string {
  const rows = Object.values(options)
    .flatMap((group) => Object.entries(group))
    .flatMap(([long, option]) => {
      const help = option.help?.replace(/[|<*_\\]/g, '\\$&');
      return help ? [`| \`${optionSynopsis(long, option).replaceAll('|', '\\|')}\` | ${help} |`] : [];
    });
  return [
    `\`${name} ${usage.replace(/\s*\n\s*/g, ' ')}\``,
    '',
    '| Option | Meaning |',
    '| --- | --- |',
    ...rows,
  ].join('\n');
}

/** A command's page with its option list made afresh from the option table. */
export function withOptionList(page: string, command: Command): string {
  if (!OPTION_LIST.test(page)) throw new Error(`the page of ${command.name} has no place for its options`);
  return page.replace(OPTION_LIST, () => `<!-- options -->\n${optionList(command)}\n<!-- /options -->`);
}

/** The page that lists the commands. */
export function commandIndex(): string {
  const rows = [...commandPages()].map(
    ([path, command]) => `| [${command.name}](${basename(path)}) | ${firstSentence(command)} |`,
  );
  return [
    '# Commands',
    '',
    'Each single command also runs as `msgkit NAME`.',
    '',
    '| Command | Does |',
    '| --- | --- |',
    ...rows,
    '',
  ].join('\n');
}
