export { charsetNamed, charsetOf, declaredCharset, textOrderOf } from './charset.js';
export { convertCharset, fitsCharset } from './convert.js';
export { CommentReader } from './read/comments.js';
export { resolveDuplicates } from './read/duplicates.js';
export { Problems } from './read/problems.js';
export { parsePo, readPo, type ParseOptions, type ReadResult } from './read/read.js';
export { printCommentLines, printFlags, printReferences, shownFlags } from './write/comments.js';
export type { PrintOptions } from './write/options.js';
export { printPo } from './write/print.js';
