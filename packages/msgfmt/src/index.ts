export { declareTrueCharset, isBeyondGnu } from './charset.js';
export { checkCatalog } from './check/check.js';
export type { CheckOptions, CheckResult, TranslationStats } from './check/options.js';
export { parseLinguas } from './linguas.js';
