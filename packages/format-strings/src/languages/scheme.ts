// The format of SLIB and Guile.
import { SHARED_DIRECTIVES } from '../tilde/dialect.js';
import { tildeLanguage } from '../tilde/language.js';
import { COMPLEX, OBJECT } from '../tilde/value-types.js';

export const scheme = tildeLanguage('Scheme', [
  ...SHARED_DIRECTIVES,
  ['Y', [OBJECT], ''],
  ['C', 'character', 'i'],
  ['I', [COMPLEX], 'iiicc'],
  ['_/', [], 'i'],
  ['T', [], 'iic'],
  ['!Q', [], ''],
  ['K', 'indirect', ''],
]);
