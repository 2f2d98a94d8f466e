import { CatalogError, counted } from '@msgkit/catalog-core';
import { colorTestPage } from './color/color.lazy.js';
import { completionScript } from './completion/completion.lazy.js';
import type { Completable } from './completion/spec.js';
import { ClosedPipeError, describeError, UsageError } from './errors.js';
import { writeStdout } from './files/streams.js';
import type { Arguments } from './options/arguments.js';
import { INFORMATION_OPTIONS, SHELLS, type Shell } from './options/groups.js';
import { renderHelp } from './options/help.js';
import { parseArguments } from './options/parse.js';
import type { OptionName, OptionTable } from './options/table.js';
import { Reporter } from './reporter.js';

export const VERSION = '0.1.0';

/** What a shell reports for a program that SIGPIPE has ended. */
const CLOSED_PIPE_STATUS = 141;

/** An exit status, or nothing for success. */
type Outcome = number | void;

export interface Command<Table extends OptionTable = OptionTable> extends Completable {
  readonly options: Table;
  /** The first operand ends the options, as for a command that runs another. */
  readonly optionsFirst?: boolean;
  /** The exit status for bad usage or input, if not 1. */
  readonly failureStatus?: number;
  /** Stands in for the help that is made from the option table. */
  help?(): Promise<string>;
  /** Stands in for the completion script that is made from the option table. */
  completion?(shell: Shell): string;
  /** Does the work. To fail, it returns a status or throws a `UsageError` or a `CatalogError`. */
  run(args: Arguments<OptionName<Table>>, reporter: Reporter): Outcome | Promise<Outcome>;
}

/** Completes a command with the options that all have. */
export function defineCommand<const Table extends OptionTable>(command: Command<Table>): Command {
  const Information = { ...command.options.Information, ...INFORMATION_OPTIONS };
  return { ...command, options: { ...command.options, Information } };
}

/** Build systems read the first line, and take its first number for the version of GNU gettext. */
function versionText(name: string): string {
  return `${name} (msgkit, GNU-compatible) 0.21\nmsgkit ${VERSION}, an independent implementation; not GNU gettext.\n`;
}

/** The text to print instead of doing any work, if an option asks for one. */
async function informationAsked(command: Command, args: Arguments): Promise<string | undefined> {
  if (args.has('version')) return versionText(command.name);
  if (args.has('help')) return (await command.help?.()) ?? renderHelp(command);
  const shell = args.choice('completion', SHELLS);
  if (shell) return command.completion?.(shell) ?? completionScript(shell, [command]);
  return args.value('color') === 'test' ? colorTestPage() : undefined;
}

/** Tells the user why a command could not finish, and never with a stack trace. */
export function reportFailure(error: unknown, reporter: Reporter): void {
  const { program } = reporter;
  if (error instanceof CatalogError) {
    reporter.report(error.diagnostics);
    const errors = error.diagnostics.filter(
      ({ severity, line }) => severity === 'error' && line !== undefined,
    ).length;
    if (errors > 0) reporter.say(`${program}: found ${counted(errors, 'fatal error')}`);
  } else if (error instanceof UsageError) {
    reporter.say(`${program}: ${error.message}\nTry '${program} --help' for more information.`);
  } else {
    reporter.say(`${program}: internal error: ${describeError(error)}`);
  }
}

/** Runs a command on the words of its command line, and returns its exit status. */
export async function runCommand(command: Command, words: readonly string[]): Promise<number> {
  const reporter = new Reporter(command.name);
  try {
    const optionsFirst = command.optionsFirst ?? process.env.POSIXLY_CORRECT !== undefined;
    const args = parseArguments(words, command.options, optionsFirst);
    const information = await informationAsked(command, args);
    if (information === undefined) return (await command.run(args, reporter)) ?? 0;
    writeStdout(information);
    return 0;
  } catch (error) {
    if (error instanceof ClosedPipeError) return CLOSED_PIPE_STATUS;
    reportFailure(error, reporter);
    return command.failureStatus ?? 1;
  } finally {
    reporter.clearProgress();
  }
}

/** The entry point of a command's bundle. */
export async function main(command: Command): Promise<void> {
  // Node would take a large heap apart piece by piece, which the system does at once.
  process.once('exit', (status) => process.exit(status));
  process.exitCode = await runCommand(command, process.argv.slice(2));
}
