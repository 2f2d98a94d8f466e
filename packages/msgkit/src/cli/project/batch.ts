import { formatDiagnostic, hasErrors, type Diagnostic } from '@msgkit/catalog-core';
import { deferSignals, visible, writeStdout, type Arguments, type Reporter } from '@msgkit/command';
import { workThrough, type FileItem, type Job, type Outcome } from './job.js';
import { Log } from './log.js';
import { countThreads } from './thread-count.js';
import { runThread } from './threads.lazy.js';

type Show = (diagnostics: readonly Diagnostic[]) => void;

/** Runs a job on the files of a project. A broken file stops no other, and all output is in the order of the files. */
export class Batch {
  /** Whether any error has been reported. */
  failed = false;

  readonly #args: Arguments;
  readonly #reporter: Reporter;
  readonly #show: Show;
  /** What has been said of the files that many catalogs share, such as a template. */
  readonly #said = new Set<string>();

  constructor(args: Arguments, reporter: Reporter, show: Show = (all): void => reporter.report(all)) {
    this.#args = args;
    this.#reporter = reporter;
    this.#show = show;
  }

  /** Passes each result, in the order of the items, to `use`. */
  async run<Item extends FileItem, Result>(
    job: Job<Item, Result>,
    items: readonly Item[],
    use: (result: Result, item: Item) => void = (): void => {},
  ): Promise<void> {
    const args = this.#args;
    const threadCount = countThreads(job.cost(args), items, args);
    const log = new Log(this.#reporter.program);
    const work = job.prepare(args, log, items);
    this.report(log.take());

    const early = new Map<number, Outcome<Result>>();
    let done = 0;
    const deliver = (arrived: Outcome<Result>): void => {
      early.set(arrived.index, arrived);
      for (let outcome; (outcome = early.get(done)); early.delete(done++)) {
        const item = items[done]!;
        this.report(outcome.diagnostics.filter((diagnostic) => this.#isNews(diagnostic, item)));
        if (outcome.result !== undefined) use(outcome.result, item);
      }
      this.#reporter.progress(job.label, done, items.length);
    };

    const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const threads = Array.from({ length: threadCount - 1 }, () =>
      runThread({ label: job.label, args, items, next }, deliver),
    );
    // Ctrl-C lets each thread finish its file, so that none leaves a temporary file behind.
    deferSignals(() => {
      Atomics.store(next, 0, items.length);
      return Promise.allSettled(threads);
    });
    const share = async (): Promise<void> => {
      for (const outcome of workThrough(items, work, log, next)) {
        deliver(outcome);
        // The other threads' outcomes, and signals, arrive only between turns of the event loop.
        await new Promise(setImmediate);
      }
    };
    await Promise.all([...threads, share()]);
  }

  report(diagnostics: readonly Diagnostic[]): void {
    this.failed ||= hasErrors(diagnostics);
    this.#show(diagnostics);
  }

  /** Writes lines of the result, which may hold users' text, to standard output. */
  print(lines: readonly string[]): void {
    if (lines.length === 0) return;
    this.#reporter.clearProgress();
    writeStdout(`${visible(lines.join('\n'))}\n`);
  }

  #isNews(diagnostic: Diagnostic, { file }: FileItem): boolean {
    return diagnostic.file === file || this.#said.size < this.#said.add(formatDiagnostic(diagnostic)).size;
  }
}
