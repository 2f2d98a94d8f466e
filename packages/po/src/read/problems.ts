import type { Diagnostic, Place } from '@msgkit/catalog-core';

/** Past this many errors the input is hardly a catalog, and more would only cost time and memory. */
const MAX_ERRORS = 1000;

export type Finding = Omit<Diagnostic, 'severity' | keyof Place>;

/** The diagnostics of one file. */
export class Problems {
  readonly list: Diagnostic[] = [];
  readonly file: string | undefined;
  errorCount = 0;

  constructor(file: string | undefined) {
    this.file = file;
  }

  get tooMany(): boolean {
    return this.errorCount >= MAX_ERRORS;
  }

  error(place: Place, finding: Finding): void {
    if (this.tooMany) return;
    this.#add('error', place, finding);
    if (++this.errorCount === MAX_ERRORS) {
      this.#add('error', place, { code: 'too-many-errors', message: `giving up after ${MAX_ERRORS} errors` });
    }
  }

  warn(place: Place, finding: Finding): void {
    this.#add('warning', place, finding);
  }

  #add(severity: Diagnostic['severity'], { line, column }: Place, finding: Finding): void {
    this.list.push({ ...finding, severity, file: this.file, line, column });
  }
}
