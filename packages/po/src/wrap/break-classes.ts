/**
 * The line-breaking classes of Unicode's UAX #14, with those that behave alike in GNU folded together.
 * `OW` is opening punctuation of East Asian width, which rule LB30 sets apart.
 */
// prettier-ignore
export const BREAK_CLASSES = [
  'AL', 'SP', 'BK', 'CM', 'ZWJ', 'ZW', 'WJ', 'GL', 'B2', 'BA', 'BB', 'HY', 'CL', 'CP', 'EX', 'IN', 'NS', 'OP', 'OW',
  'QU', 'IS', 'NU', 'PO', 'PR', 'SY', 'H2', 'H3', 'ID', 'JL', 'JV', 'JT', 'HL', 'RI', 'EB', 'EM', 'AI',
] as const;

export type BreakClass = (typeof BREAK_CLASSES)[number];

/** Classes that no line starts with, even after a space (LB7, LB11, LB13). */
const NEVER_FIRST: readonly BreakClass[] = ['ZW', 'WJ', 'CL', 'CP', 'EX', 'IS', 'SY'];

/** Classes that cling to what stands directly before them (LB19, LB21, LB22). */
const CLING_BACKWARD: readonly BreakClass[] = ['QU', 'BA', 'HY', 'NS', 'IN'];

/** Classes that cling to what stands directly after them (LB11, LB12, LB19, LB21). */
const CLING_FORWARD: readonly BreakClass[] = ['WJ', 'GL', 'QU', 'BB'];

const WORD: readonly BreakClass[] = ['AL', 'HL', 'NU'];
const AFFIX: readonly BreakClass[] = ['PO', 'PR'];
const HANGUL: readonly BreakClass[] = ['H2', 'H3', 'JL', 'JV', 'JT'];

/** For each class, what else may not be parted from it unless a space stands between (LB21b to LB30b). */
const HOLDS: Partial<Record<BreakClass, readonly BreakClass[]>> = {
  AL: [...WORD, ...AFFIX, 'OP'],
  HL: [...WORD, ...AFFIX, 'OP'],
  NU: [...WORD, ...AFFIX, 'OP'],
  CP: [...WORD, ...AFFIX],
  CL: AFFIX,
  HY: ['NU'],
  // Against LB29, GNU breaks between a full stop or a comma and a letter.
  IS: ['NU'],
  SY: ['NU', 'HL'],
  PO: [...WORD, 'OP', 'OW'],
  PR: [...WORD, ...HANGUL, 'OP', 'OW', 'ID', 'EB', 'EM'],
  ID: ['PO'],
  EB: ['PO', 'EM'],
  EM: ['PO'],
  H2: ['PO', 'JV', 'JT'],
  H3: ['PO', 'JT'],
  JL: ['PO', 'JL', 'JV', 'H2', 'H3'],
  JV: ['PO', 'JV', 'JT'],
  JT: ['PO', 'JT'],
};

/** Whether a line may end between two classes, by the rules that look at nothing but the pair. */
export function pairAllowsBreak(before: BreakClass, after: BreakClass, spaceBetween: boolean): boolean {
  if (before === 'ZW') return after !== 'ZW';
  if (NEVER_FIRST.includes(after) || before === 'OP' || before === 'OW') return false;
  if (before === 'QU' && (after === 'OP' || after === 'OW')) return false;
  // LB16 would hold a closing parenthesis to a nonstarter too, but GNU does not.
  if ((before === 'CL' && after === 'NS') || (before === 'B2' && after === 'B2')) return false;
  if (spaceBetween) return true;
  if (CLING_BACKWARD.includes(after) || CLING_FORWARD.includes(before)) return false;
  if (after === 'GL') return before === 'BA' || before === 'HY';
  return !HOLDS[before]?.includes(after);
}
