// A byte that is not valid in its charset travels through text as a lone surrogate from U+DC80 to U+DCFF, as in
// Python's PEP 383, so that a stray byte in a comment is written back unchanged.

const RAW_BYTE = /[\udc80-\udcff]/u;

export function rawByte(byte: number): string {
  return String.fromCharCode(0xdc00 + byte);
}

/** The index of the first raw byte in a text, or -1. */
export function findRawByte(text: string): number {
  return text.isWellFormed() ? -1 : text.search(RAW_BYTE);
}
