// The standard streams, used through their descriptors: Node's stream objects take milliseconds to set up, and they
// report a failed write too late to change the exit status.
import { readSync, writeSync } from 'node:fs';
import { attempt, errorCode } from '../errors.js';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Repeats a call for as long as a descriptor that someone made non-blocking is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeFully(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;)
    written += whenReady(() => writeSync(descriptor, bytes, written));
}

/** Reads to the end, or returns nothing once there is more than `limit` bytes. `expected` is a guess at the size. */
export function readFully(descriptor: number, expected: number, limit: number): Buffer | undefined {
  let buffer = Buffer.allocUnsafeSlow(Math.max(expected + 1, 1 << 16));
  for (let length = 0; length <= limit;) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 2, limit + 1));
    const count = whenReady(() => readSync(descriptor, buffer, length, buffer.length - length, null));
    if (count === 0) return buffer.subarray(0, length);
    length += count;
  }
  return undefined;
}

/** Writes a result. A reader that has closed the pipe wants no more, which is no error. */
export function writeStdout(data: Uint8Array | string): void {
  attempt('write-failed', 'error while writing "standard output"', () => {
    try {
      writeFully(STDOUT, data);
    } catch (error) {
      if (errorCode(error) !== 'EPIPE') throw error;
    }
  });
}

export function writeStderr(text: string): void {
  try {
    writeFully(STDERR, text);
  } catch {
    // There is nowhere left to report that reporting failed.
  }
}
