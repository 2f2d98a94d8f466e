export { compileMo, type CompileMoOptions } from './compile.js';
export { findMoHeader, isMo, readMoEntries, type MoEntry } from './entries.js';
export { hashKey } from './hash.js';
export { compileJson, type JsonCatalog } from './json.js';
export { parseMo, type ParseMoOptions } from './parse.js';
export { compiledMessages, isCompiled, type CompileOptions } from './select.js';
