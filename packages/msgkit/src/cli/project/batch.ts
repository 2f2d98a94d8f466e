import { CatalogError, hasErrors, type Diagnostic } from '@msgkit/catalog-core';
import { readInput, visible, writeStdout, type CatalogFile, type Reporter } from '@msgkit/command';
import { readPo } from '@msgkit/po';

/** A job that is done to one file after another, so that one is in memory at a time and a broken one stops no other. */
export class Batch {
  /** Whether any error has been reported. */
  failed = false;

  readonly #reporter: Reporter;
  readonly #collect: ((diagnostics: readonly Diagnostic[]) => void) | undefined;

  /** `collect` takes the diagnostics instead of the reporter. */
  constructor(reporter: Reporter, collect?: (diagnostics: readonly Diagnostic[]) => void) {
    this.#reporter = reporter;
    this.#collect = collect;
  }

  /** The results of the files on which the job did not fail. */
  map<Item extends { readonly file: string }, Result>(
    label: string,
    items: readonly Item[],
    job: (item: Item) => Result,
  ): Result[] {
    const results: Result[] = [];
    items.forEach((item, done) => {
      this.#reporter.progress(`${label} ${item.file}`, done, items.length);
      try {
        results.push(job(item));
      } catch (error) {
        if (!(error instanceof CatalogError)) throw error;
        this.report(
          error.diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? item.file })),
        );
      }
    });
    this.#reporter.clearProgress();
    return results;
  }

  /** Reads a PO file. Unlike `readCatalogFile` it keeps nothing for later, so memory does not grow with the project. */
  read(file: string): CatalogFile {
    const { bytes } = readInput(file);
    const { catalog, diagnostics } = readPo(bytes, { file });
    this.require(diagnostics);
    return { file, bytes, catalog };
  }

  /** Reports warnings, and gives the current file up if there are errors. */
  require(diagnostics: readonly Diagnostic[]): void {
    if (hasErrors(diagnostics)) throw new CatalogError(diagnostics);
    this.report(diagnostics);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    this.failed ||= hasErrors(diagnostics);
    if (this.#collect) this.#collect(diagnostics);
    else this.#reporter.report(diagnostics);
  }

  /** Writes lines of the result, which may hold users' text, to standard output. */
  print(lines: readonly string[]): void {
    if (lines.length === 0) return;
    this.#reporter.clearProgress();
    writeStdout(`${visible(lines.join('\n'))}\n`);
  }
}
