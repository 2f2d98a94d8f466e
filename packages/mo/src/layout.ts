// The layout of an MO file, from "The Format of GNU MO Files" in GNU's manual. Every number is a 32-bit word.

export const MAGIC = 0x950412de;
export const WORD = 4;

/** The byte offsets of the header's words. */
export const REVISION = 4;
export const COUNT = 8;
export const KEY_TABLE = 12;
export const TRANSLATION_TABLE = 16;
export const HASH_SIZE = 20;
export const HASH_TABLE = 24;

/** A minor revision above 0 adds these, for system-dependent strings. */
export const SEGMENT_COUNT = 28;
export const SEGMENT_TABLE = 32;
export const DEPENDENT_COUNT = 36;
export const DEPENDENT_KEY_TABLE = 40;
export const DEPENDENT_TRANSLATION_TABLE = 44;

/** Stands for a segment after the last piece of a system-dependent string. */
export const NO_SEGMENT = 0xffffffff;
