// How JavaScript hands a page to the writer's kernel. Both sides import this file.

/** A page is a text of at most this many UTF-16 units, with at most this many marks on it. */
export const MAX_UNITS = 0xffff;
export const MAX_MARKS = 0x4000;

/** A mark is these 32-bit fields, and says how to set a stretch of the text. What has no mark is copied as it is. */
export const START = 0;
export const END = 1;
export const KIND = 2;
export const DETAIL = 3;
export const FIELDS = 4;

/** The file name of a reference. The detail is its line. */
export const REFERENCE = 0;
export const LAST_REFERENCE = 1;
export const NO_LINE = -1;

/**
 * A string, with any of the two bits after it. Its keyword and opening quote stand just before it. The detail is their
 * length, and in the second byte that of the prefix, such as `#~ `, with which they start.
 */
export const STRING = 2;
export const WRAPS = 4;
export const HAS_DIRECTIVES = 8;

/** A page width that no line reaches. */
export const UNLIMITED = 1 << 30;

export const TAB_STOP = 8;
