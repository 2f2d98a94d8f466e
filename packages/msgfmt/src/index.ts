export { declareTrueCharset } from './charset.js';
export { checkCatalog } from './check/check.js';
export type { CheckOptions, CheckResult, TranslationStats } from './check/options.js';
export { countTranslations, describeStats } from './check/statistics.js';
