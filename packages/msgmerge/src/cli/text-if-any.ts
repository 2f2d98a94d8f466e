import { readFileSync, statSync } from 'node:fs';
import { ifReadable } from '@msgkit/command';

/** The text of a regular file. Whatever cannot be read is no help in a guess, and counts as empty. */
export function textIfAny(path: string): string {
  return ifReadable(() => (statSync(path).isFile() ? readFileSync(path, 'utf8') : '')) ?? '';
}
