import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '../errors.js';
import { writeFully, writeStdout } from './streams.js';

type Data = Uint8Array | string;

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

function withDescriptor(descriptor: number, use: (descriptor: number) => void): void {
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function copyOwnership(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only the superuser may give a file away. For anyone else it becomes their own, as with any editor.
  }
  fchmodSync(descriptor, mode & 0o7777);
}

/** Writes beside the target and renames, so that at every moment the target is the old file or the new one, whole. */
function replaceFile(target: string, data: Data, old: Stats | undefined): void {
  // Renaming would get round a file's own write protection.
  if (old) accessSync(target, constants.W_OK);
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 40)}.${Math.random().toString(36).slice(2, 10)}.tmp`,
  );
  const descriptor = openSync(temporary, 'wx');
  try {
    withDescriptor(descriptor, () => {
      if (old) copyOwnership(descriptor, old);
      writeFully(descriptor, data);
      if (old) fsyncSync(descriptor);
    });
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Writes a result to a file, or to standard output for `-` or no path. A regular file is replaced in one step and
 * keeps its mode and any symbolic link to it. A device or a pipe is written to directly.
 */
export function writeOutput(path: string | undefined, data: Data): void {
  if (isStdout(path)) return writeStdout(data);
  attempt('write-failed', `cannot write output file "${path}"`, () => {
    const old = statSync(path, { throwIfNoEntry: false });
    const isDescriptor = /^\/dev\/(?:stderr$|fd\/)/.test(path);
    if (isDescriptor || (old && !old.isFile()))
      withDescriptor(openSync(path, 'w'), (descriptor) => writeFully(descriptor, data));
    else replaceFile(followLinks(path), data, old);
  });
}
