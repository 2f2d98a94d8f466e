export { declareTrueCharset, isBeyondGnu } from './charset.js';
export { checkCatalog } from './check/check.js';
export type { CheckOptions, CheckResult, TranslationStats } from './check/options.js';
export { counted, countTranslations, describeStats } from './check/statistics.js';
export { parseLinguas } from './linguas.js';
