export {
  CatalogError,
  createMessage,
  formatDiagnostic,
  getHeaderField,
  setHeaderField,
  sortByFile,
  sortByMsgid,
} from '@msgkit/catalog-core';
export type { Catalog, Diagnostic, Message, Reference, Source } from '@msgkit/catalog-core';
export { merge, type MergeOptions, type MergeResult, type MergeStats } from '@msgkit/msgmerge';
export { parsePo, printPo, readPo, type ParseOptions, type PrintOptions, type ReadResult } from '@msgkit/po';
