import { closeSync, existsSync, fstatSync, openSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { fail } from '@msgkit/catalog-core';
import { decodeMarked } from '@msgkit/charsets';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '@msgkit/po';
import { tuneEngineFor } from '../engine.js';
import { attempt } from '../errors.js';
import { readFully, STDIN } from './streams.js';

const FIXES = { EISDIR: 'name a file in that directory' };

export const STDIN_NAME = '<stdin>';

export interface InputFile {
  /** The path that it was found at, or `<stdin>`. */
  readonly file: string;
  readonly bytes: Buffer;
}

export function isStdin(name: string): boolean {
  return name === '-' || name === '/dev/stdin';
}

function readDescriptor(descriptor: number, file: string): InputFile {
  const read = (): Buffer | undefined => {
    const { size } = fstatSync(descriptor);
    return size > MAX_FILE_BYTES ? undefined : readFully(descriptor, size, MAX_FILE_BYTES);
  };
  const bytes = attempt('read-failed', `error while reading "${file}"`, read, FIXES);
  if (!bytes) fail(FILE_TOO_LARGE.code, FILE_TOO_LARGE.message, { ...FILE_TOO_LARGE, file });
  tuneEngineFor(bytes.length);
  return { file, bytes };
}

/** Reads a file, or standard input for `-`. */
export function readInput(path: string): InputFile {
  if (isStdin(path)) return readDescriptor(STDIN, STDIN_NAME);
  const descriptor = attempt('read-failed', `error while opening "${path}" for reading`, () =>
    openSync(path, 'r'),
  );
  try {
    return readDescriptor(descriptor, path);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The path of an input, looked for as GNU does: in each of `directories` or else the current one, with each of
 * `extensions` in turn. A name that is nowhere comes back as a path that fails to open.
 */
export function locateInput(
  name: string,
  directories: readonly string[],
  extensions: readonly string[] = [''],
): string {
  if (isStdin(name)) return name;
  const inPlace = isAbsolute(name) || directories.length === 0;
  const stems = inPlace ? [name] : directories.map((directory) => join(directory, name));
  const paths = stems.flatMap((stem) => extensions.map((extension) => stem + extension));
  return paths.find((path) => existsSync(path)) ?? stems[0] ?? name;
}

/** The names in a `--files-from` list: one to a line, without blank lines and `#` comments. */
export function readNameList(path: string): string[] {
  const { bytes } = readInput(path);
  const lines = (decodeMarked(bytes) ?? bytes.toString()).split(/\r\n?|\n/);
  return lines.map((line) => line.trimEnd()).filter((line) => line !== '' && !line.startsWith('#'));
}
