// Where a line of the current paragraph may end. src/wrap/opportunities.ts has the same rules, and names them.

import { classOf, pairAllowsBreak, SPACE } from './characters';
import { AL, BA, BK, CM, HL, HY, RI, SP, ZW, ZWJ } from './host';
import { codePointAt, unitAt } from './paragraph';

function isInsidePair(index: i32): bool {
  return codePointAt(index - 1) > 0xffff;
}

function previousIndex(index: i32): i32 {
  return isInsidePair(index - 1) ? index - 2 : index - 1;
}

function classAt(index: i32): i32 {
  return index < 0 ? BK : classOf(codePointAt(index));
}

function isMark(name: i32): bool {
  return name === CM || name === ZWJ;
}

function baseClass(index: i32): i32 {
  let at = index;
  while (isMark(classAt(at))) at = previousIndex(at);
  const base = classAt(at);
  return at !== index && (base === SP || base === BK || base === ZW) ? AL : base;
}

function isInsideFlag(index: i32, lineStart: i32): bool {
  let count = 0;
  for (let at = index - 2; at >= lineStart && classAt(at) === RI; at -= 2) count++;
  return count % 2 === 1;
}

export function canBreakBefore(index: i32, lineStart: i32): bool {
  if (isInsidePair(index)) return false;
  const after = classAt(index);
  if (after === SP || after === BK) return false;

  let at = previousIndex(index);
  const spaceBetween = unitAt(at) === SPACE;
  while (unitAt(at) === SPACE) at--;
  if (isInsidePair(at)) at--;
  const before = classAt(at);
  if (before === BK) return false;
  if (isMark(after)) return spaceBetween || before === ZW;

  if (!spaceBetween) {
    if (before === ZWJ) return false;
    if ((before === HY || before === BA) && classAt(previousIndex(at)) === HL) return false;
    if (after === RI && isInsideFlag(index, lineStart)) return false;
  }
  return pairAllowsBreak(isMark(before) ? baseClass(at) : before, after, spaceBetween);
}
