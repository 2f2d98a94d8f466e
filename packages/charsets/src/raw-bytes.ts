// A byte that is not valid in its charset travels through text as a lone surrogate from U+DC80 to U+DCFF, as in
// Python's PEP 383, so that a stray byte in a comment is written back unchanged.

const RAW_BYTE = /[\udc80-\udcff]/u;

/** Added to a byte, this gives its code point as a raw byte. */
export const RAW_BYTE_BASE = 0xdc00;

export function rawByte(byte: number): string {
  return String.fromCharCode(RAW_BYTE_BASE + byte);
}

export function isRawByte(point: number): boolean {
  return point >= 0xdc80 && point <= 0xdcff;
}

/** The index of the first raw byte in a text, or -1. */
export function findRawByte(text: string): number {
  return text.isWellFormed() ? -1 : text.search(RAW_BYTE);
}
