import { throwIfErrors, type Diagnostic } from '@msgkit/catalog-core';
import { readInput, Reporter, type CatalogFile } from '@msgkit/command';
import { readPo } from '@msgkit/po';

/** Holds diagnostics back, so that they come out in the order of the files whichever thread did the work. */
export class Log extends Reporter {
  #diagnostics: readonly Diagnostic[] = [];

  override report(diagnostics: readonly Diagnostic[]): void {
    this.#diagnostics = this.#diagnostics.concat(diagnostics);
  }

  /** Reports warnings, and gives the current file up if there are errors. */
  require(diagnostics: readonly Diagnostic[]): void {
    throwIfErrors(diagnostics);
    this.report(diagnostics);
  }

  /** Reads a PO file. Unlike `readCatalogFile` it keeps nothing for later, so memory does not grow with the project. */
  read(file: string, sourceComments = false): CatalogFile {
    const { bytes } = readInput(file);
    const { catalog, diagnostics } = readPo(bytes, { file, sourceComments });
    this.require(diagnostics);
    return { file, bytes, catalog };
  }

  /** What has been reported since the last call. */
  take(): readonly Diagnostic[] {
    const diagnostics = this.#diagnostics;
    this.#diagnostics = [];
    return diagnostics;
  }
}
