export { merge } from './merge/merge.js';
export type { MergeOptions, MergeResult, MergeStats } from './merge/options.js';
