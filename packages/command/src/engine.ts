/** Inputs of about this size are done in a fraction of a second, which is about how long V8 takes to warm up. */
const SHORT_JOB_BYTES = { min: 2 ** 17, max: 2 ** 23 };

let tuned = false;

/**
 * On a short job, V8's optimizing compiler spends more time on inlining than the inlined code has left to run. Without
 * it, optimized code arrives early enough to help. A tiny job is not worth loading `node:v8` for.
 */
export function tuneEngineFor(inputBytes: number): void {
  if (tuned || inputBytes < SHORT_JOB_BYTES.min || inputBytes > SHORT_JOB_BYTES.max) return;
  tuned = true;
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-turbo-inlining');
}
