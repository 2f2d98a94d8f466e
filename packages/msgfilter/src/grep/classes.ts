// The character classes of glibc's UTF-8 locales, each as a JavaScript expression for one character.

/** Digits of other scripts are letters to glibc, since C allows only 0 to 9 as `digit`. */
const ALNUM = '[\\p{Alphabetic}\\p{Nd}]';
const NOT_UNBREAKABLE = '(?![\\u00a0\\u2007\\u202f])';
const SPACE = `${NOT_UNBREAKABLE}[\\t-\\r\\p{Z}]`;
const PRINT = '[^\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cn}\\p{Cs}]';
const GRAPH = `(?!${SPACE})${PRINT}`;

const WORD = '[\\p{Alphabetic}\\p{Nd}_]';

export const CLASSES: ReadonlyMap<string, string> = new Map([
  ['alnum', ALNUM],
  ['alpha', `(?![0-9])${ALNUM}`],
  ['blank', `${NOT_UNBREAKABLE}[\\t\\p{Zs}]`],
  ['cntrl', '[\\p{Cc}\\p{Zl}\\p{Zp}]'],
  ['digit', '[0-9]'],
  ['graph', GRAPH],
  // Four digraphs, such as "ǅ", are of both cases.
  ['lower', '[\\p{Lowercase}\\u01c5\\u01c8\\u01cb\\u01f2]'],
  ['print', PRINT],
  ['punct', `(?!${ALNUM})${GRAPH}`],
  ['space', SPACE],
  ['upper', '[\\p{Uppercase}\\p{Lt}]'],
  ['xdigit', '[0-9A-Fa-f]'],
]);

/** GNU's escapes for classes. */
export const CLASS_ESCAPES: ReadonlyMap<string, string> = new Map([
  ['w', WORD],
  ['W', `(?!${WORD}).`],
  ['s', SPACE],
  ['S', `(?!${SPACE}).`],
]);

const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;

/** GNU's escapes for places. JavaScript's own `\b` knows only ASCII words. */
export const ANCHOR_ESCAPES: ReadonlyMap<string, string> = new Map([
  ['<', WORD_START],
  ['>', WORD_END],
  ['b', `(?:${WORD_START}|${WORD_END})`],
  // V8 also tries the place between the halves of a surrogate pair, where no character precedes.
  ['B', `(?<=^|.)(?!${WORD_START}|${WORD_END})`],
  ['`', '^'],
  ["'", '$'],
]);
