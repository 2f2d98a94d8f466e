import { readFileSync, statSync } from 'node:fs';
import { readCharset, remembering } from '@msgkit/catalog-core';
import { charsetNamed, decodeMarked } from '@msgkit/charsets';
import { ifReadable } from '../errors.js';

/** A bigger file is not worth reading again to show a line of it. */
const MAX_BYTES = 64 * 2 ** 20;
const HEADER_BYTES = 1 << 16;

/** Only a regular file: a pipe has been drained, and reading it again could block. */
function readAgain(file: string): Buffer | undefined {
  const stats = statSync(file);
  return stats.isFile() && stats.size <= MAX_BYTES ? readFileSync(file) : undefined;
}

function splitLines(bytes: Buffer): string[] {
  const field = /^(?:msgstr +)? *"Content-Type:[^\\"]*/im.exec(
    bytes.toString('latin1', 0, HEADER_BYTES),
  )?.[0];
  const text = decodeMarked(bytes) ?? charsetNamed(readCharset(field ?? '')).decode(bytes);
  return text.split(text.includes('\n') ? /\r?\n/ : '\r');
}

/**
 * Makes a function that gives the lines of a file that diagnostics point into, and decodes none twice. `inputs` are the
 * files as they were read. Any other is looked for on disk.
 */
export function sourceReader(inputs: ReadonlyMap<string, Buffer>): (file: string) => readonly string[] {
  return remembering((file) => {
    const bytes = inputs.get(file) ?? ifReadable(() => readAgain(file));
    return bytes ? splitLines(bytes) : [];
  });
}
