import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { ifReadable, UsageError, type Arguments } from '@msgkit/command';
import type { FileItem } from './job.js';

/** Each thread has a heap of its own, and more would take over 400 MB. */
const MAX_THREADS = 3;
/** The catalogs that all threads together may have in hand, in megabytes, for the same reason. */
const MAX_MEGABYTES_IN_HAND = 3;

/** The seconds of work that make another thread worth its start, in which it optimizes all the code anew. */
const SECONDS_PER_THREAD = 0.4;

function megabytesOf({ file }: FileItem): number {
  return (ifReadable(() => statSync(file).size) ?? 0) / 2 ** 20;
}

/** How many threads to work in, the main one included. `cost` is the seconds that a megabyte takes. */
export function countThreads(cost: number, items: readonly FileItem[], args: Arguments): number {
  const given = args.value('jobs');
  if (given !== undefined && !/^[1-9]\d*$/.test(given))
    throw new UsageError(`invalid --jobs argument: '${given}' is not a number from 1 up`);
  if (given !== undefined) return Math.min(Number(given), items.length);

  const sizes = items.map(megabytesOf);
  const seconds = cost * sizes.reduce((sum, size) => sum + size, 0);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const cores = availableParallelism();
  const paying = seconds / SECONDS_PER_THREAD;
  return Math.floor(Math.min(paying, cores, items.length, MAX_THREADS, MAX_MEGABYTES_IN_HAND / largest)) || 1;
}
