// Tests of what a command does where the modes of files shut it out.
import {
  findProgram,
  inFolder,
  launcher,
  runIn,
  type CommandLine,
  type Files,
  type Outcome,
} from './programs.js';

/** The superuser may read and write anywhere, unless it gives up those capabilities. */
const AS_USER = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : [];

export const canRunAsUser = AS_USER.length === 0 || findProgram('setpriv') !== undefined;

/** A command line for which the modes of files hold. */
export function asUser(line: readonly string[]): CommandLine {
  const [program = '', ...words] = [...AS_USER, ...line];
  return [program, ...words];
}

/** Runs one of our commands in a folder that holds `files`, while `path` has a mode that shuts it out. */
export function runWithMode(files: Files, [path, mode]: [string, string], line: string): Outcome {
  const [command = '', ...words] = line.split(' ');
  const script = `chmod ${mode} ${path}; "$@"; status=$?; chmod u+rwx ${path}; exit $status`;
  return inFolder(files, (folder) =>
    runIn(folder, ['sh', '-c', script, 'sh', ...asUser(launcher('msgkit', command, ...words))]),
  );
}
