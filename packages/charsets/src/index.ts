export type { Charset } from './charset.js';
export { charsetNamed, findCharset } from './find.js';
export { guessCharset } from './guess.lazy.js';
export { decodeMarked, detectUnicodeForm } from './marked.js';
export { isPortableName } from './names.js';
export { findRawByte, rawByte } from './raw-bytes.js';
export { findUnencodable, recode } from './recode.js';
export { UTF8 } from './utf8.js';
export { isVariantMark, withoutVariantMarks } from './variants.js';
