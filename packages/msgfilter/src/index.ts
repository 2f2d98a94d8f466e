export type { DialectName } from './dialects/names.js';
export type { DialectPattern, DialectRules } from './dialects/rules.js';
export { filterCatalog, type TranslationFilter } from './filter/filter.js';
export type { FilterOptions, FilterResult, FilterStats } from './filter/result.js';
