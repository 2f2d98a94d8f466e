export { checkPlurals, type PluralCheckResult } from './check.js';
export { describePlurals, type PluralDescription } from './describe.js';
export { fixPlurals, type PluralFixResult } from './fix.js';
export type { PluralOptions } from './subject.js';
