import { INTEGER, OBJECT, REAL, type ValueType } from './value-types.js';

/** What a directive of Common Lisp's or Scheme's `format` does with the arguments. */
export type Action =
  /** Takes arguments of these types, in turn. */
  | readonly ValueType[]
  | 'character'
  | 'plural'
  | 'jump'
  | 'indirect'
  | 'escape'
  | 'call'
  | 'case'
  | 'conditional'
  | 'iteration'
  | 'justification';

/**
 * The letters of some directives, their action, and their parameters: `i` for an integer and `c` for a character,
 * `?` for one that GNU does not look at, or `*` for any number of those.
 */
export type DirectiveRule = readonly [letters: string, action: Action, parameters: string];

/** The directives of a dialect. Letters are in upper case. */
export type Dialect = readonly DirectiveRule[];

/** The directives that Common Lisp and Scheme have in common. */
export const SHARED_DIRECTIVES: Dialect = [
  ['AS', [OBJECT], 'iiic'],
  ['DBOX', [INTEGER], 'icci'],
  ['R', [INTEGER], 'iicci'],
  ['F', [REAL], 'iiicc'],
  ['EG', [REAL], 'iiiiccc'],
  ['$', [REAL], 'iiic'],
  ['%&|~', [], 'i'],
  ['\n', [], ''],
  ['P', 'plural', ''],
  ['*', 'jump', 'i'],
  ['?', 'indirect', ''],
  ['^', 'escape', '???'],
  ['(', 'case', ''],
  ['[', 'conditional', 'i'],
  ['{', 'iteration', 'i'],
];
