export { diffCatalogs, type ChangeKind, type DiffResult, type MessageChange } from './diff/diff.js';
export { mergePoFiles, type FileMergeResult, type PoFile } from './merge/files.js';
export { mergeThreeWay, type ThreeWayResult, type ThreeWayStats } from './merge/merge.js';
export { diffWords } from './diff/words.js';
