export { CLDR_RULES, LANGUAGE_ALIASES } from './cldr.generated.js';
export { GNU_RULES } from './gnu.generated.js';
