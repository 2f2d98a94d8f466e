import { lstatSync, mkdirSync, readlinkSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { attempt } from '../errors.js';
import { lineEndOfFile, withLineEnd } from './line-ends.js';
import { replaceFile } from './replace.js';
import { writeStdout, type Data } from './streams.js';

/** The names of descriptors that are open already. Whoever opened one would not see a file that took its place. */
const DESCRIPTOR = /^\/(?:dev\/stderr$|dev\/fd\/|proc\/self\/fd\/)/;

const UNWRITABLE = 'make the file and its folder writable, or write somewhere else';
const FIXES = {
  EACCES: UNWRITABLE,
  EROFS: UNWRITABLE,
  ENOSPC: 'free some space and run the command again',
  EFBIG: 'raise the limit on file size (ulimit -f)',
  EBUSY: 'a file that is mounted by itself cannot be replaced safely: mount its folder instead',
};

export function isStdout(path: string | undefined): path is undefined | '-' | '/dev/stdout' {
  return path === undefined || path === '-' || path === '/dev/stdout';
}

/** Where a chain of symbolic links ends, even if nothing is there yet. */
function followLinks(path: string): string {
  let target = path;
  while (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

/**
 * Writes a result to a file, or to standard output for `-` or no path. A regular file is replaced in one step and
 * keeps its mode and any symbolic link to it. A device or a pipe is written to directly.
 */
export function writeOutput(path: string | undefined, data: Data): void {
  if (isStdout(path)) return writeStdout(data);
  const write = (): void => {
    const old = statSync(path, { throwIfNoEntry: false });
    if (DESCRIPTOR.test(path) || (old && !old.isFile())) writeFileSync(path, data);
    else replaceFile(followLinks(path), data, old);
  };
  attempt('write-failed', `cannot write output file "${path}"`, write, FIXES);
}

/** Makes a folder for output, with any that are missing above it. */
export function makeFolder(path: string): void {
  attempt(
    'write-failed',
    `cannot create the folder "${path}"`,
    () => mkdirSync(path, { recursive: true }),
    FIXES,
  );
}

/** As `writeOutput`, for text with LF line ends. It gets the line ends of the file that it replaces. */
export function writeTextOutput(path: string | undefined, bytes: Uint8Array): void {
  writeOutput(path, isStdout(path) ? bytes : withLineEnd(bytes, lineEndOfFile(path)));
}
