export type { CatalogData } from './catalog.js';
export { format } from './format.js';
export type { Loader } from './store.js';
export { createTranslator } from './translator.js';
export type { Translator, TranslatorOptions } from './types.js';
