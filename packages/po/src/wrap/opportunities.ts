// Where a line may end: Unicode's line breaking algorithm (UAX #14), as GNU's libunistring 1.0 has it. Each place is
// judged by looking back from it, so that filling a line needs to judge only the few places near its end.
import { pairAllowsBreak, type BreakClass } from './break-classes.js';
import type { Metrics } from './characters.js';

function isInsidePair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

function previousIndex(text: string, index: number): number {
  return isInsidePair(text, index - 1) ? index - 2 : index - 1;
}

/** The start of the text counts as a mandatory break. */
function classAt(text: string, index: number, metrics: Metrics): BreakClass {
  return index < 0 ? 'BK' : metrics.breakClass(text.codePointAt(index) ?? 0);
}

function isMark(name: BreakClass): boolean {
  return name === 'CM' || name === 'ZWJ';
}

/** The class that the character at `index` acts as: a mark takes that of its base, or is a letter (LB9, LB10). */
function baseClass(text: string, index: number, metrics: Metrics): BreakClass {
  let at = index;
  while (isMark(classAt(text, at, metrics))) at = previousIndex(text, at);
  const base = classAt(text, at, metrics);
  return at !== index && (base === 'SP' || base === 'BK' || base === 'ZW') ? 'AL' : base;
}

/** Two regional indicators make one flag (LB30a). A line never starts inside one, so counting can stop there. */
function isInsideFlag(text: string, index: number, lineStart: number, metrics: Metrics): boolean {
  let count = 0;
  for (let at = index - 2; at >= lineStart && classAt(text, at, metrics) === 'RI'; at -= 2) count++;
  return count % 2 === 1;
}

/** Whether the line that begins at `lineStart` may end before `text[index]`. */
export function canBreakBefore(text: string, index: number, lineStart: number, metrics: Metrics): boolean {
  if (isInsidePair(text, index)) return false;
  const after = classAt(text, index, metrics);
  if (after === 'SP' || after === 'BK') return false;

  let at = previousIndex(text, index);
  const spaceBetween = text.charCodeAt(at) === 0x20;
  while (text.charCodeAt(at) === 0x20) at--;
  if (isInsidePair(text, at)) at--;
  const before = classAt(text, at, metrics);
  if (before === 'BK') return false;
  if (isMark(after)) return spaceBetween || before === 'ZW';

  if (!spaceBetween) {
    if (before === 'ZWJ') return false;
    if ((before === 'HY' || before === 'BA') && classAt(text, previousIndex(text, at), metrics) === 'HL')
      return false;
    if (after === 'RI' && isInsideFlag(text, index, lineStart, metrics)) return false;
  }
  return pairAllowsBreak(baseClass(text, at, metrics), after, spaceBetween);
}
