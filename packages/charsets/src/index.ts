export type { Charset } from './charset.js';
export { findCharset } from './find.js';
export { decodeMarked } from './marked.js';
export { findRawByte, rawByte } from './raw-bytes.js';
export { UTF8 } from './utf8.js';
