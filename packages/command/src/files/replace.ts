import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { deferSignals } from './signals.js';
import { writeFully, type Data } from './streams.js';

const UNCHANGED = -1;

let signalsDeferred = false;

/** Only the superuser may give a file away, but the members of a group can keep it in that group. */
function copyOwnership(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, UNCHANGED]) {
    try {
      return fchownSync(descriptor, owner, gid);
    } catch {
      // Failing both, the file becomes the writer's own, as with any editor.
    }
  }
}

function fill(descriptor: number, data: Data, old: Stats | undefined): void {
  if (!old) return writeFully(descriptor, data);
  copyOwnership(descriptor, old);
  // A file system without modes, such as FAT, gives every file the same one and refuses to set it.
  if (fstatSync(descriptor).mode !== old.mode) fchmodSync(descriptor, old.mode & 0o7777);
  writeFully(descriptor, data);
  fsyncSync(descriptor);
}

/** Writes beside the target and renames, so that at every moment the target is the old file or the new one, whole. */
export function replaceFile(target: string, data: Data, old: Stats | undefined): void {
  // Renaming would get round a file's own write protection.
  if (old) accessSync(target, constants.W_OK);
  if (!signalsDeferred) deferSignals();
  signalsDeferred = true;

  const name = `.${basename(target).slice(0, 40)}.${Math.random().toString(36).slice(2, 10)}.tmp`;
  const temporary = join(dirname(target), name);
  const descriptor = openSync(temporary, 'wx');
  try {
    try {
      fill(descriptor, data, old);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
