import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { detectUnicodeForm } from '@msgkit/charsets';
import { ifReadable } from '../errors.js';

const SAMPLE_BYTES = 1 << 16;
const LF = 0x0a;
const CR = 0x0d;

export type LineEnd = '\n' | '\r\n' | '\r';

/** The line end that most lines of a file have. The NUL bytes of UTF-16 are passed over. */
export function detectLineEnd(bytes: Uint8Array): LineEnd {
  if (!bytes.includes(CR)) return '\n';
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  let previous = 0;
  for (const byte of bytes) {
    if (byte === LF) counts[previous === CR ? '\r\n' : '\n']++;
    else if (byte !== 0 && previous === CR) counts['\r']++;
    previous = byte || previous;
  }
  return (['\r\n', '\r'] as const).reduce<LineEnd>(
    (best, other) => (counts[other] > counts[best] ? other : best),
    '\n',
  );
}

function readSample(path: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const sample = new Uint8Array(SAMPLE_BYTES);
    return sample.subarray(0, readSync(descriptor, sample));
  } finally {
    closeSync(descriptor);
  }
}

/** The line end of the text file at a path. If there is none that can be read, LF. */
export function lineEndOfFile(path: string): LineEnd {
  const sample = ifReadable(() =>
    statSync(path, { throwIfNoEntry: false })?.isFile() ? readSample(path) : undefined,
  );
  return !sample || (sample.includes(0) && !detectUnicodeForm(sample)) ? '\n' : detectLineEnd(sample);
}

/** Bytes with LF line ends, converted to another kind. No charset of a catalog uses that byte for anything else. */
export function withLineEnd(bytes: Uint8Array, lineEnd: LineEnd): Uint8Array {
  if (lineEnd === '\n') return bytes;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  return Buffer.from(text.replaceAll('\n', lineEnd), 'latin1');
}
