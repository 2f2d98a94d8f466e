export { extract } from './extract.js';
export type {
  ExtractOptions,
  ExtractResult,
  ExtractStats,
  SourceFile,
  SyntaxCheck,
  TemplateHeader,
} from './options.js';
