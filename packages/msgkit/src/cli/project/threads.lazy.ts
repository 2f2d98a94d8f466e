// Both ends of a worker thread. The build makes this module a file of its own, which is what the thread runs.
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { Arguments } from '@msgkit/command';
import { workThrough, type FileItem, type Job, type Outcome } from './job.js';
import { checkJob } from './jobs/check.js';
import { compileJob } from './jobs/compile.js';
import { formatJob } from './jobs/format.js';
import { statsJob } from './jobs/stats.js';
import { updateJob } from './jobs/update.js';
import { Log } from './log.js';

/** All that a thread needs to join in. */
export interface Assignment {
  readonly label: string;
  readonly args: Pick<Arguments, 'options' | 'operands'>;
  readonly items: readonly FileItem[];
  readonly next: Int32Array;
}

/** A thread gets a smaller nursery than the main one, to stay within the memory that all may take. */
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
  const job = [updateJob, checkJob, compileJob, statsJob, formatJob].find(
    (other) => other.label === label,
  ) as Job;
  const log = new Log(label);
  const work = job.prepare(new Arguments(args.options, args.operands), log, items);
  // The main thread has prepared too, and has reported the same.
  log.take();
  for (const outcome of workThrough(items, work, log, next)) parentPort?.postMessage(outcome);
}

const { assignment } = (workerData ?? {}) as { assignment?: Assignment };
if (assignment) serve(assignment);
