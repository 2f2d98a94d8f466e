export { fillEnglish, type EnglishOptions, type EnglishResult } from './english.js';
export { commonMessages, joinCatalogs, joinDuplicates } from './join/join.js';
export type { CommonOptions, JoinInput, JoinOptions, JoinResult, JoinStats } from './join/options.js';
export { recodeCatalog, type RecodeResult } from './recode.js';
