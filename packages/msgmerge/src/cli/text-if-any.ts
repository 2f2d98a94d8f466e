import { readFileSync, statSync } from 'node:fs';

/** The text of a regular file. Whatever cannot be read is no help in a guess, and counts as empty. */
export function textIfAny(path: string): string {
  try {
    return statSync(path).isFile() ? readFileSync(path, 'utf8') : '';
  } catch {
    return '';
  }
}
