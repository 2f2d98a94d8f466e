import type { FormatName, FormatState } from '@msgkit/catalog-core';
import { guessFormat } from '@msgkit/format-strings';
import type { FormatContext } from '../core/flags.js';

/** What is known so far of a message in each format language. It builds up over all uses of the message. */
export type FormatStates = Map<FormatName, FormatState>;

/** A string that is already taken for one of these is not also tried as the key. */
const RIVALS: Partial<Record<FormatName, readonly FormatName[]>> = {
  c: ['qt', 'qt-plural', 'kde', 'kde-kuit', 'boost'],
  kde: ['kde-kuit'],
  'kde-kuit': ['kde'],
};

export function isFormat(states: FormatStates, format: FormatName): boolean {
  const state = states.get(format);
  return state === 'yes' || state === 'possible';
}

/** Applies what the place of a string says. Returns the reason if it is no format string of the kind that is needed. */
export function applyContext(states: FormatStates, text: string, context: FormatContext): string | undefined {
  if (!context) return undefined;
  let complaint: string | undefined;
  for (const [format, state] of context) {
    if (!states.has(format)) states.set(format, state);
    if (!isFormat(states, format)) continue;
    const { valid, reason } = guessFormat(format, text);
    if (valid) continue;
    states.set(format, 'impossible');
    complaint = `not a valid ${format}-format string: ${reason}`;
  }
  return complaint;
}

/** Tries a string in each language that is still open. A plural can overturn the guess from its singular. */
export function guessFormats(
  states: FormatStates,
  text: string,
  formats: readonly FormatName[],
  isPlural: boolean,
): void {
  for (const format of formats) {
    const state = states.get(format);
    const isOpen = state === undefined || (isPlural && state === 'possible');
    if (!isOpen || RIVALS[format]?.some((rival) => isFormat(states, rival))) continue;
    const { valid, directives, unlikely } = guessFormat(format, text);
    if (!valid) states.set(format, 'impossible');
    else if (directives > 0 && !unlikely) states.set(format, 'possible');
  }
}
