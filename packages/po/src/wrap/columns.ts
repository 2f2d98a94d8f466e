import { UNICODE_METRICS } from './characters.js';

/** The columns that a text takes on a terminal. */
export function columnsOf(text: string): number {
  let columns = 0;
  for (const character of text) columns += UNICODE_METRICS.width(character.codePointAt(0)!);
  return columns;
}
