/** Inputs of about this size are done in a fraction of a second, which is about how long V8 takes to warm up. */
const SHORT_JOB_BYTES = { min: 2 ** 17, max: 2 ** 23 };

const SHORT_JOB_FLAGS = [
  '--no-turbo-inlining',
  '--no-turbo-loop-peeling',
  '--no-turbo-escape',
  '--no-incremental-marking',
];

let tuned = false;

/**
 * On a short job, V8's costliest optimizations take longer than the code has left to run, and marking the heap frees
 * nothing that matters. Without them, optimized code arrives early enough to help. A tiny job is not worth loading
 * `node:v8` for.
 */
export function tuneEngineFor(inputBytes: number): void {
  if (tuned || inputBytes < SHORT_JOB_BYTES.min || inputBytes > SHORT_JOB_BYTES.max) return;
  tuned = true;
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  for (const flag of SHORT_JOB_FLAGS) setFlagsFromString(flag);
}
