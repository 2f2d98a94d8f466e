import { fstatSync, statSync } from 'node:fs';
import { isatty } from './tty.lazy.js';

/** Whether a descriptor is a terminal. Files, pipes and `/dev/null` are ruled out without loading anything. */
export function isTerminal(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isCharacterDevice()) return false;
    return stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev && isatty(descriptor);
  } catch {
    // A closed descriptor is no terminal.
    return false;
  }
}

/** Whether the terminal understands escape sequences at all. */
export function takesEscapes(): boolean {
  return process.env.TERM !== 'dumb';
}

/** Whether a terminal gets colour that nobody asked for. See https://no-color.org. */
export function wantsColor(): boolean {
  return takesEscapes() && !process.env.NO_COLOR;
}
