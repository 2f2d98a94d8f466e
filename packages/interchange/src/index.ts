export { fitFor, SAME_REGION_FIT, toLanguageTag } from './common/languages.js';
export type { ReadOptions, WriteOptions, WriteResult } from './common/options.js';
export { createHeader } from './common/pairs.js';
export { toUnicode } from './common/unicode.js';
export { DESKTOP_KEYS, desktopFault, desktopMsgid, readDesktop, type DesktopLine } from './desktop.js';
export { FORMAT_EXTENSIONS, formatOfPath, type CatalogFormat } from './extensions.js';
export { readCatalogAs, writeCatalogAs } from './formats.js';
export {
  fromGettextParser,
  toGettextParser,
  type GettextParserComments,
  type GettextParserData,
  type GettextParserEntry,
} from './gettext-parser.js';
export { printProperties } from './properties/write.js';
export { printStrings } from './strings/write.js';
