// Both ends of a worker thread. The build makes this module a file of its own, which is what the thread runs.
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { Arguments } from '@msgkit/command';
import { job as check } from '../commands/check.lazy.js';
import { job as compile } from '../commands/compile.lazy.js';
import { job as format } from '../commands/format.lazy.js';
import { job as stats } from '../commands/stats.lazy.js';
import { job as update } from '../commands/update.lazy.js';
import { Log, workThrough, type FileItem, type Job, type Outcome } from './job.js';

/** All that a thread needs to join in. */
export interface Assignment {
  readonly label: string;
  readonly args: Pick<Arguments, 'options' | 'operands'>;
  readonly items: readonly FileItem[];
  readonly next: Int32Array;
}

/** With V8's own limits, a heap grows to several times what is alive in it before it is collected. */
const HEAP_LIMITS = { maxYoungGenerationSizeMb: 16 };

/** Works in a new thread, which passes its outcomes to `deliver` and ends when no item is left. */
export function runThread<Result>(
  assignment: Assignment,
  deliver: (outcome: Outcome<Result>) => void,
): Promise<void> {
  const worker = new Worker(import.meta.filename, {
    workerData: { assignment },
    resourceLimits: HEAP_LIMITS,
  });
  return new Promise((resolve, reject) => {
    worker.on('error', reject).on('exit', () => resolve());
    worker.on('message', (outcome: Outcome<Result>) => {
      try {
        deliver(outcome);
      } catch (error) {
        reject(error);
      }
    });
  });
}

function serve({ label, args, items, next }: Assignment): void {
  const job = [update, check, compile, stats, format].find((other) => other.label === label) as Job;
  const log = new Log(label);
  const work = job.prepare(new Arguments(args.options, args.operands), log, items);
  // The main thread has prepared too, and has reported the same.
  log.take();
  for (const outcome of workThrough(items, work, log, next)) parentPort?.postMessage(outcome);
}

const { assignment } = (workerData ?? {}) as { assignment?: Assignment };
if (assignment) serve(assignment);
