export { agreedTexts, conflictBlocks, joinComments, type Alternative } from './blocks.js';
export {
  DEFAULT_DOMAIN,
  holdDomain,
  indexMessages,
  mapDomains,
  splitDomains,
  type Catalog,
} from './catalog.js';
export {
  CatalogError,
  fail,
  formatDiagnostic,
  formatPlace,
  hasErrors,
  type Diagnostic,
  type Place,
  type Severity,
} from './diagnostic.js';
export { inEnglish } from './english.js';
export {
  activeFormats,
  decodeFlags,
  encodeFlags,
  FORMAT_NAMES,
  isFormatName,
  type FlagSet,
  type FormatName,
  type FormatState,
  type Range,
} from './flags.js';
export {
  findHeader,
  formatDate,
  getHeaderField,
  headerText,
  readCharset,
  readField,
  removeField,
  setHeaderField,
  withCharset,
  writeCharset,
  writeField,
} from './header.js';
export {
  CONTEXT_SEPARATOR,
  createMessage,
  describeMessage,
  hasTranslation,
  isAscii,
  isHeader,
  isTranslated,
  keyOf,
  mapTexts,
  messagePlace,
  textsOf,
  translationPlace,
  uniqueReferences,
  type Message,
  type Origin,
  type Reference,
  type Source,
} from './message.js';
export { compareCodePoints, sortByFile, sortByMsgid, type TextOrder } from './sort.js';
