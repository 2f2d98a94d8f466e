export { agreedTexts, conflictBlocks, hasConflictBlocks, joinComments, type Alternative } from './blocks.js';
export {
  assertCatalog,
  DEFAULT_DOMAIN,
  holdDomain,
  indexMessages,
  mapDomains,
  splitDomains,
  type Catalog,
} from './catalog.js';
export {
  CatalogError,
  diagnosticsOf,
  fail,
  formatDiagnostic,
  formatPlace,
  hasErrors,
  throwIfErrors,
  type Diagnostic,
  type Place,
  type Severity,
} from './diagnostic.js';
export { inEnglish } from './english.js';
export { sameList, sameReferences, sameSource } from './equality.js';
export { CONTROL_ESCAPES, escapeHtml, unicodeEscape } from './escapes.js';
export {
  activeFormats,
  decodeFlags,
  encodeFlags,
  FORMAT_NAMES,
  type FlagSet,
  type FormatName,
  type FormatState,
  type Range,
} from './flags.js';
export { groupBy } from './group.js';
export {
  appendField,
  fieldLines,
  findHeader,
  formatDate,
  getHeaderField,
  headerText,
  joinFieldLines,
  readCharset,
  readField,
  setHeaderField,
  withCharset,
  writeCharset,
  writeField,
} from './header.js';
export { isObject } from './json.js';
export {
  CONTEXT_SEPARATOR,
  createMessage,
  describeMessage,
  duplicateError,
  hasTranslation,
  isAscii,
  isHeader,
  isLiveHeader,
  isTranslated,
  keyOf,
  mapTexts,
  messagePlace,
  NONE,
  obsoleteMessage,
  splitKey,
  textsOf,
  translationPlace,
  uniqueReferences,
  type Message,
  type Origin,
  type Reference,
  type Source,
} from './message.js';
export { remembering } from './remembering.js';
export { compareCodePoints, sortByFile, sortByMsgid, type TextOrder } from './sort.js';
export { beforeNul, counted, isAsciiText, sameTexts } from './text.js';
export { instantiateKernel, type KernelMemory, type KernelNumber } from './webassembly.js';
