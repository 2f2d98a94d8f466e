import { formatDiagnostic, type Diagnostic } from '@msgkit/catalog-core';
import { writeStderr } from './files/streams.js';

/** Everything that a command says besides its result. All of it goes to stderr. */
export class Reporter {
  readonly program: string;

  constructor(program: string) {
    this.program = program;
  }

  /** Prints diagnostics. One that belongs to no file is put down to the program. */
  report(diagnostics: readonly Diagnostic[]): void {
    const print = (diagnostic: Diagnostic): string =>
      `${formatDiagnostic({ ...diagnostic, file: diagnostic.file ?? this.program })}\n`;
    if (diagnostics.length > 0) writeStderr(diagnostics.map(print).join(''));
  }

  /** Prints a line of statistics or the like. */
  say(line: string): void {
    writeStderr(`${line}\n`);
  }
}
