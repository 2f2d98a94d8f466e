import { run, runGnu, type Invocation } from './programs.js';

/** One call that GNU's command and ours must answer alike. */
export interface ParityCase extends Invocation {
  readonly command: string;
  readonly args: readonly string[];
  /** Tells cases with the same arguments apart. */
  readonly name?: string | undefined;
  /** Applied to both sides' output, one character per byte, to remove what must differ, such as the date. */
  readonly normalize?: ((output: string) => string) | undefined;
  /** Also compare the lines of stderr that match. */
  readonly stderr?: RegExp | undefined;
  /** Also compare what this makes of stderr, where the wording differs. */
  readonly stderrGist?: ((stderr: string) => string) | undefined;
  /** Why we differ from GNU here on purpose. The parity run counts such a difference apart. */
  readonly deliberate?: string | undefined;
}

function firstDifference(
  what: string,
  gnu: string | undefined,
  ours: string | undefined,
): string | undefined {
  if (gnu === ours) return undefined;
  if (gnu === undefined || ours === undefined)
    return `${what}: only ${gnu === undefined ? 'we' : 'GNU'} wrote it`;
  const gnuLines = gnu.split('\n');
  const ourLines = ours.split('\n');
  let line = 0;
  while (gnuLines[line] === ourLines[line]) line++;
  const show = (lines: string[]): string =>
    JSON.stringify(
      Buffer.from(lines.slice(line, line + 2).join('\n'), 'latin1')
        .toString()
        .slice(0, 240),
    );
  return `${what}, line ${line + 1}:\n  GNU:  ${show(gnuLines)}\n  ours: ${show(ourLines)}`;
}

/** Describes the first difference from GNU in exit status, stdout or the files left behind, if there is one. */
export function differenceFromGnu(test: ParityCase): string | undefined {
  const gnu = runGnu(test.command, test.args, test);
  const ours = run(test.command, test.args, test);
  if (gnu.status !== ours.status) {
    return `exit status ${ours.status}, GNU's ${gnu.status}\n  GNU:  ${gnu.stderr.slice(0, 300).trim()}\n  ours: ${ours.stderr.slice(0, 300).trim()}`;
  }
  const { normalize = (output: string): string => output, stderr } = test;
  const text = (bytes: Buffer | undefined): string | undefined =>
    bytes && normalize(bytes.toString('latin1'));
  const chosen = (output: string): string =>
    output
      .split('\n')
      .filter((line) => stderr?.test(line))
      .join('\n');
  return [
    firstDifference('stdout', text(gnu.stdout), text(ours.stdout)),
    ...Object.keys({ ...gnu.files, ...ours.files }).map((name) =>
      firstDifference(name, text(gnu.files[name]), text(ours.files[name])),
    ),
    firstDifference('stderr', chosen(gnu.stderr), chosen(ours.stderr)),
    firstDifference('stderr', test.stderrGist?.(gnu.stderr), test.stderrGist?.(ours.stderr)),
  ].find((difference) => difference !== undefined);
}
