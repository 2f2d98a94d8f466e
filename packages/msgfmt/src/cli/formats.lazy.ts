// The small targets, which most runs do not load.
export { mergeDesktop } from '../desktop/merge.js';
export { compileElisp } from '../elisp/write.js';
export { compileQt } from '../qt/write.js';
export { parseTcl } from '../tcl/read.js';
export { compileTcl, tclLocale } from '../tcl/write.js';
export { translationsOf } from '../translations.js';
