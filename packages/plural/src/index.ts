export { findPluralFault, formOf, numbersFrom, type PluralFault } from './analysis.js';
export { compileExpression, toUnsigned, type PluralExpression } from './expression.js';
export {
  cldrLanguages,
  findCldrRule,
  findGnuLanguage,
  gnuLanguages,
  languageCodes,
  pluralFormsFor,
  type CldrRule,
  type GnuLanguage,
} from './languages.js';
export { parseLocale, type LocaleParts } from './locale.js';
export {
  createPluralRule,
  findPluralAttributes,
  formatPluralForms,
  formCountOf,
  parseNplurals,
  parsePluralForms,
  type PluralAttributes,
  type PluralRule,
} from './rule.js';
