// The standard streams, used through their descriptors: Node's stream objects take milliseconds to set up, and they
// report a failed write too late to change the exit status.
import { readSync, writeSync } from 'node:fs';
import { attempt, ClosedPipeError, errorCode } from '../errors.js';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const FIRST_CHUNK = 1 << 16;
const LATER_CHUNK = 1 << 20;

export type Data = Uint8Array | string;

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

export function writeFully(descriptor: number, data: Data): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;)
    written += whenReady(() => writeSync(descriptor, bytes, written));
}

/** Reads `size` bytes, or fewer at the end of the input. */
function readChunk(descriptor: number, size: number): Buffer {
  const chunk = Buffer.allocUnsafeSlow(size);
  let length = 0;
  while (length < size) {
    const count = whenReady(() => readSync(descriptor, chunk, length, size - length, null));
    if (count === 0) break;
    length += count;
  }
  return chunk.subarray(0, length);
}

/** Reads to the end, or returns nothing once there is more than `limit` bytes. `expected` is a guess at the size. */
export function readFully(descriptor: number, expected: number, limit: number): Buffer | undefined {
  const chunks: Buffer[] = [];
  for (let length = 0, size = Math.max(expected + 1, FIRST_CHUNK); length <= limit; size = LATER_CHUNK) {
    const chunk = readChunk(descriptor, size);
    length += chunk.length;
    chunks.push(chunk);
    if (chunk.length < size && length <= limit) return chunks.length === 1 ? chunk : Buffer.concat(chunks);
  }
  return undefined;
}

export function writeStdout(data: Data): void {
  attempt('write-failed', 'error while writing "standard output"', () => {
    try {
      writeFully(STDOUT, data);
    } catch (error) {
      throw errorCode(error) === 'EPIPE' ? new ClosedPipeError() : error;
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
