import { availableParallelism } from 'node:os';
import { openFifoChannels } from './fifo-channel.js';
import { tidyOnInterrupt } from './interrupts.js';
import { nodeChannel } from './node-channel.js';
import type { Call, Job, Outcome } from './program.js';
import { isPure } from './pure.js';

/** One thread starts all the processes, and cannot keep more than this many busy. */
const MAX_OVERLAP = 4;

/**
 * Starts each call from this process, and yields the outcomes in order. That takes Node about twice as long as it takes
 * GNU, so the runs of a filter without effects overlap. Any other has exited before the next one starts.
 */
export async function* runFromNode(job: Job, calls: readonly Call[]): AsyncGenerator<Outcome> {
  const overlap = job.capture && isPure(job) ? Math.min(availableParallelism() + 1, MAX_OVERLAP) : 1;
  const channels = openFifoChannels(job, overlap);
  // Node's own channel blocks the event loop, where a handler would only delay the signal.
  const finish = channels && tidyOnInterrupt(() => channels.forEach((channel) => channel.close()));
  const running: Promise<Outcome>[] = [];
  try {
    for (let started = 0, done = 0; done < calls.length; done++) {
      // The first runs alone, so that a mistake in the arguments is reported once.
      const limit = done === 0 ? 1 : done + (channels?.length ?? 1);
      for (const call of calls.slice(started, limit)) {
        const channel = channels?.[started % overlap] ?? nodeChannel(job);
        running.push(channel.run(call));
        started++;
      }
      const outcome = await running.shift();
      if (outcome) yield outcome;
    }
  } finally {
    await Promise.all(running);
    finish?.();
  }
}
