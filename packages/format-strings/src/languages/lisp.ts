// Common Lisp's format, with CLISP's ~! to call a function.
import { SHARED_DIRECTIVES } from '../tilde/dialect.js';
import { tildeLanguage } from '../tilde/language.js';
import { CHARACTER, FUNCTION, OBJECT } from '../tilde/value-types.js';

export const lisp = tildeLanguage('Lisp', [
  ...SHARED_DIRECTIVES,
  ['W', [OBJECT], ''],
  ['C', [CHARACTER], ''],
  ['I', [], 'i'],
  ['_', [], ''],
  ['T', [], 'ii'],
  ['!', [FUNCTION, OBJECT], '*'],
  ['/', 'call', ''],
  ['<', 'justification', 'iiic'],
]);
