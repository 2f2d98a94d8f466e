import { diagnosticsOf, type Diagnostic } from '@msgkit/catalog-core';
import type { Arguments } from '@msgkit/command';
import type { Log } from './log.js';

export interface FileItem {
  readonly file: string;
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
