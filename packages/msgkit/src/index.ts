export {
  CatalogError,
  createMessage,
  formatDiagnostic,
  getHeaderField,
  setHeaderField,
  sortByFile,
  sortByMsgid,
} from '@msgkit/catalog-core';
export type {
  Catalog,
  Diagnostic,
  Message,
  Origin,
  Place,
  Reference,
  Severity,
  Source,
  TextOrder,
} from '@msgkit/catalog-core';
export { merge, type MergeOptions, type MergeResult, type MergeStats } from '@msgkit/msgmerge';
export { parsePo, printPo, readPo, type ParseOptions, type PrintOptions, type ReadResult } from '@msgkit/po';
export {
  compileJson,
  compileMo,
  parseMo,
  type CompileMoOptions,
  type CompileOptions,
  type JsonCatalog,
  type ParseMoOptions,
} from '@msgkit/mo';
export {
  checkPlurals,
  describePlurals,
  fixPlurals,
  type PluralCheckResult,
  type PluralDescription,
  type PluralFixResult,
  type PluralOptions,
} from '@msgkit/msgplural';
export { parsePluralForms, pluralFormsFor, type PluralExpression, type PluralRule } from '@msgkit/plural';
export {
  filterCatalog,
  type DialectName,
  type DialectPattern,
  type DialectRules,
  type FilterOptions,
  type FilterResult,
  type FilterStats,
  type TranslationFilter,
} from '@msgkit/msgfilter';
export {
  formatOfPath,
  fromGettextParser,
  readCatalogAs,
  toGettextParser,
  writeCatalogAs,
} from '@msgkit/interchange';
export type {
  CatalogFormat,
  GettextParserComments,
  GettextParserData,
  GettextParserEntry,
  ReadOptions,
  WriteOptions,
  WriteResult,
} from '@msgkit/interchange';
export { convert, type ConvertOptions } from './convert.js';
export { buildMemory, type MemoryOptions, type MemoryResult } from './memory.js';
export { checkCatalog, type CheckOptions, type CheckResult, type TranslationStats } from '@msgkit/msgfmt';
export {
  commonMessages,
  fillEnglish,
  joinCatalogs,
  joinDuplicates,
  recodeCatalog,
  type CommonOptions,
  type EnglishOptions,
  type EnglishResult,
  type JoinInput,
  type JoinOptions,
  type JoinResult,
  type JoinStats,
  type RecodeResult,
} from '@msgkit/msgcat';
export {
  grepCatalog,
  selectByAttributes,
  setAttributes,
  type AttributeChanges,
  type AttributeFilter,
  type AttributeResult,
  type FieldPatterns,
  type GrepOptions,
  type SelectionResult,
  type SelectionStats,
} from '@msgkit/msgfilter';
export {
  extract,
  type ExtractOptions,
  type ExtractResult,
  type ExtractStats,
  type SourceFile,
  type SyntaxCheck,
  type TemplateHeader,
} from '@msgkit/xgettext';
export {
  compareWithTemplate,
  initCatalog,
  type CompareOptions,
  type CompareResult,
  type CompareStats,
  type InitOptions,
  type InitResult,
} from '@msgkit/msgmerge';
export { formatPo, type FormatOptions, type FormatResult } from './project/format.js';
export { lintCatalog, type LintOptions } from './project/lint/lint.js';
export { measureCoverage, type Coverage, type Tally } from './project/stats/coverage.js';
export {
  diffCatalogs,
  mergeThreeWay,
  type ChangeKind,
  type DiffResult,
  type MessageChange,
  type ThreeWayResult,
  type ThreeWayStats,
} from '@msgkit/msgdiff';
export {
  indexMemory,
  type MemoryIndex,
  type MemoryIndexOptions,
  type Suggestion,
  type SuggestOptions,
} from '@msgkit/fuzzy';
