export type { DialectName } from './dialects/names.js';
export type { DialectPattern, DialectRules } from './dialects/rules.js';
export { filterCatalog, type TranslationFilter } from './filter/filter.js';
export type { FilterOptions, FilterResult, FilterStats } from './filter/result.js';
export { selectByAttributes, type AttributeFilter } from './attrib/select.js';
export { setAttributes, type AttributeChanges, type AttributeResult } from './attrib/set.js';
export { grepCatalog, type GrepOptions } from './grep/grep.js';
export type { FieldPatterns } from './grep/patterns.js';
export type { SelectionResult, SelectionStats } from './select.js';
