import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { constants as system } from 'node:os';
import { delimiter, join } from 'node:path';
import { isUtf8 } from 'node:buffer';
import { fail } from '@msgkit/catalog-core';

/** A program with its arguments, which no shell ever sees. */
export interface Program {
  /** As the user wrote it. */
  readonly name: string;
  /** Where it was found, or else its name. */
  readonly path: string;
  readonly args: readonly string[];
}

/** What all runs of a program have in common. */
export interface Job extends Program {
  /** Without the variables that describe a message. */
  readonly env: Variables;
  /** Whether its output is collected, or goes straight to ours. */
  readonly capture: boolean;
}

export type Variables = Readonly<Record<string, string>>;

/** One start of a job's program. */
export interface Call {
  readonly input: Uint8Array;
  /** Added to the job's environment. */
  readonly variables: Variables;
}

/** How a call ended. */
export interface Ending {
  /** Why it could not be started or was stopped. */
  readonly error?: Error | undefined;
  readonly status?: number | undefined;
  /** The number of the signal that killed it. */
  readonly signal?: number | undefined;
}

/** What came of a call. */
export interface Outcome extends Ending {
  readonly output: Uint8Array;
  /** It read nothing of its input, or exited before all could be written. */
  readonly ignoredInput: boolean;
}

/** Runs one call of a job at a time. */
export interface Channel {
  run(call: Call): Promise<Outcome>;
  /** Also hangs up on a program that is still running, as GNU does when it is interrupted. */
  close(): void;
}

/** A program that prints more than this for one translation is taken to print for ever. */
export const MAX_OUTPUT_BYTES = 256 * 2 ** 20;
export const ENDLESS_OUTPUT = 'its output has no end';

/** What a shell returns for a command that it cannot find. GNU takes it for a failure to start. */
export const NOT_FOUND = 127;

/** An ending from what Node tells of a child. */
export function endingOf(status: number | null, signal: NodeJS.Signals | null): Ending {
  return { status: status ?? undefined, signal: signal ? system.signals[signal] : undefined };
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Node reads arguments as UTF-8 and replaces other bytes, which would put U+FFFD into translations. */
function refuseDamagedArguments(args: readonly string[]): void {
  const commandLine = '/proc/self/cmdline';
  if (
    args.some((word) => word.includes('\ufffd')) &&
    existsSync(commandLine) &&
    !isUtf8(readFileSync(commandLine))
  ) {
    const fix = 'put the script in a file, as with sed -f, or convert the catalog with msgconv -t UTF-8';
    fail('invalid-argument', 'an argument of the program is not valid UTF-8', { fix });
  }
}

function pathFolders(): string[] {
  return process.env.PATH?.split(delimiter) ?? [];
}

/** Searches the PATH once, rather than at each of thousands of starts. */
export function locateProgram(name: string, args: readonly string[]): Program {
  refuseDamagedArguments(args);
  if (name === '') fail('program-failed', 'the name of the program is empty');
  const folders = process.platform === 'win32' || name.includes('/') ? [] : pathFolders();
  return { name, args, path: folders.map((folder) => join(folder, name)).find(isExecutable) ?? name };
}
