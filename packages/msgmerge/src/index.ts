export { merge } from './merge/merge.js';
export type { MergeOptions, MergeResult, MergeStats } from './merge/options.js';
export { isUpToDate } from './merge/up-to-date.js';
export {
  compareWithTemplate,
  type CompareOptions,
  type CompareResult,
  type CompareStats,
} from './compare/compare.js';
export { initCatalog, type InitOptions, type InitResult } from './init/init.js';
