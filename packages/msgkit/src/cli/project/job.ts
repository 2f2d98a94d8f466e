import { diagnosticsOf, throwIfErrors, type Diagnostic } from '@msgkit/catalog-core';
import { readInput, Reporter, type Arguments, type CatalogFile } from '@msgkit/command';
import { readPo } from '@msgkit/po';

export interface FileItem {
  readonly file: string;
}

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

/** What a project command does to each file. Items and results are plain data, since they pass between threads. */
export interface Job<Item extends FileItem = FileItem, Result = unknown> {
  /** What the progress line calls the work, and the name by which a thread finds it. */
  readonly label: string;
  /** Roughly the seconds that a megabyte of catalogs takes, which decides whether threads pay. */
  cost(args: Arguments): number;
  /** Runs once in each thread, and returns the function for one file. That throws a `CatalogError` to give it up. */
  prepare(args: Arguments, log: Log, items: readonly Item[]): (item: Item) => Result | undefined;
}

/** What became of one file. One that was given up, or needed nothing, has no result. */
export interface Outcome<Result> {
  readonly index: number;
  readonly diagnostics: readonly Diagnostic[];
  readonly result?: Result;
}

/** Works through the items that no other thread has taken yet. `next` is the count that all threads share. */
export function* workThrough<Item extends FileItem, Result>(
  items: readonly Item[],
  work: (item: Item) => Result | undefined,
  log: Log,
  next: Int32Array,
): Iterable<Outcome<Result>> {
  for (let index, item; (item = items[(index = Atomics.add(next, 0, 1))]);) {
    let result: Result | undefined;
    try {
      result = work(item);
    } catch (error) {
      log.report(diagnosticsOf(error, item.file));
    }
    yield { index, diagnostics: log.take(), result };
  }
}
