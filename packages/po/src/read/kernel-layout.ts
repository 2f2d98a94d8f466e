// How the reader's kernel hands entries to JavaScript. Both sides import this file.

/** The kernel reads a file in windows of this many bytes, and so takes no longer entry. */
export const WINDOW_BYTES = 1 << 17;

/** The record of an entry is these 32-bit fields, and then one for each of its references. */
export const SHAPE = 0;
export const MSGID_LINE = 1;
export const MSGSTR_LINE = 2;
export const COMMENTS = 3;
export const EXTRACTED_COMMENTS = 4;
export const REFERENCES = 5;
export const FORMS = 6;
export const FIELDS = 7;

/** The bits of the shape. */
export const HAS_CONTEXT = 1;
export const HAS_PLURAL = 2;
/** The shape of the `#|` source is these two bits, moved by this much. */
export const PREVIOUS_SHIFT = 2;
export const HAS_PREVIOUS = 16;
export const OBSOLETE = 32;
export const NEW_FLAGS = 64;
/** The `#,` line is the same as the last one, and is not repeated. */
export const SAME_FLAGS = 128;
/** The comments are left to JavaScript, as whole lines after their `#`. */
export const RAW_COMMENTS = 256;

/** The field of a reference is twice its line, plus one if its file is that of the last reference and is not repeated. */
export const SAME_FILE = 1;
export const NO_LINE = -1;
