import { chmodSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { attempt, UsageError, writeOutput, type InputFile } from '@msgkit/command';

type Method = 'none' | 'numbered' | 'existing' | 'simple';

// prettier-ignore
const METHODS: Readonly<Record<string, Method>> = {
  none: 'none', off: 'none', numbered: 'numbered', t: 'numbered',
  existing: 'existing', nil: 'existing', simple: 'simple', never: 'simple',
};

export const BACKUP_CONTROLS = Object.keys(METHODS);

export interface BackupPolicy {
  readonly method: Method;
  readonly suffix: string;
}

/** The policy that `--backup` and `--suffix` ask for, or else the environment. A control may be abbreviated. */
export function backupPolicy(
  control = process.env.VERSION_CONTROL,
  suffix = process.env.SIMPLE_BACKUP_SUFFIX,
): BackupPolicy {
  const name = control || 'existing';
  const [method, other] = new Set(
    BACKUP_CONTROLS.filter((known) => known.startsWith(name)).map((known) => METHODS[known]),
  );
  if (!method || other) {
    throw new UsageError(
      `${other ? 'ambiguous' : 'invalid'} backup type '${name}'; choose from ${BACKUP_CONTROLS.join(', ')}`,
    );
  }
  return { method, suffix: suffix || '~' };
}

function highestBackupNumber(path: string): number {
  const stem = `${basename(path)}.~`;
  const numbers = readdirSync(dirname(path))
    .filter((name) => name.startsWith(stem))
    .map((name) => Number(/^([1-9]\d*)~$/.exec(name.slice(stem.length))?.[1] ?? 0));
  return numbers.reduce((a, b) => Math.max(a, b), 0);
}

/** Saves the bytes that a file had when it was read, with its mode and times. */
export function makeBackup({ file, bytes }: InputFile, { method, suffix }: BackupPolicy): void {
  if (method === 'none') return;
  attempt('backup-failed', `cannot make a backup of "${file}"`, () => {
    const highest = method === 'simple' ? 0 : highestBackupNumber(file);
    const backup = method === 'numbered' || highest > 0 ? `${file}.~${highest + 1}~` : file + suffix;
    const { mode, atime, mtime } = statSync(file);
    writeOutput(backup, bytes);
    chmodSync(backup, mode);
    utimesSync(backup, atime, mtime);
  });
}
