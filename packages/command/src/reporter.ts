import { formatDiagnostic, type Diagnostic } from '@msgkit/catalog-core';
import type { InputFile } from './files/read.js';
import { STDERR, writeStderr } from './files/streams.js';
import type { Arguments } from './options/arguments.js';
import { isTerminal, takesEscapes, wantsColor } from './terminal/detect.js';
import { FramePrinter } from './terminal/frames.lazy.js';
import { ProgressLine } from './terminal/progress.js';
import { visible } from './terminal/visible.js';

/** Everything that a command says besides its result. All of it goes to stderr. */
export class Reporter {
  readonly program: string;
  readonly #progress = new ProgressLine(writeStderr, () => process.uptime() * 1000);
  readonly #inputs = new Map<string, Buffer>();
  #terminal: boolean | undefined;

  constructor(program: string) {
    this.program = program;
  }

  get #onTerminal(): boolean {
    return (this.#terminal ??= isTerminal(STDERR));
  }

  /** Prints diagnostics, on a terminal with the lines that they are about. One that belongs to no file is put down to the program. */
  report(diagnostics: readonly Diagnostic[]): void {
    if (diagnostics.length === 0) return;
    const placed = diagnostics.map((diagnostic) => ({
      ...diagnostic,
      file: diagnostic.file ?? this.program,
    }));
    if (!this.#onTerminal) return this.#print(placed.map(formatDiagnostic).join('\n'));
    const frames = new FramePrinter(this.#inputs, {
      columns: process.stderr.columns || 80,
      color: wantsColor(),
    });
    this.#print(placed.map((diagnostic) => frames.print(diagnostic)).join('\n'));
  }

  /** Keeps an input for code frames, since a pipe cannot be read twice and a file may be written over. */
  remember({ file, bytes }: InputFile): void {
    if (this.#onTerminal) this.#inputs.set(file, bytes);
  }

  /** Prints a line of statistics or the like. */
  say(line: string): void {
    this.#print(this.#onTerminal ? visible(line) : line);
  }

  /**
   * Shows how far a long job is: only on a terminal, and only once the run has taken two seconds. It is cheap enough to
   * call for every item. The line goes when `done` reaches `total`, when anything else is reported, and at the end.
   */
  progress(label: string, done: number, total: number): void {
    if (this.#onTerminal && takesEscapes()) this.#progress.update(label, done, total);
  }

  /** Erases the progress line. A command calls this before it writes to stdout in the middle of a job. */
  clearProgress(): void {
    this.#progress.clear();
  }

  #print(text: string): void {
    this.clearProgress();
    writeStderr(`${text}\n`);
  }
}

/** An `onProgress` for a library function, unless `--quiet` was given. */
export function progressOf(
  label: string,
  args: Arguments,
  reporter: Reporter,
): ((done: number, total: number) => void) | undefined {
  return args.has('quiet') ? undefined : (done, total): void => reporter.progress(label, done, total);
}
