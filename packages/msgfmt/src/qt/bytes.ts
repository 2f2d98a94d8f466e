import { fromByteString } from '@msgkit/charsets';
import { hashKey } from '@msgkit/mo';

// A .qm file is built as a string of one character for each byte, which suits its Latin-1 keys. Numbers are big-endian.

export function uint16(value: number): string {
  return String.fromCharCode((value >>> 8) & 0xff, value & 0xff);
}

export function uint32(value: number): string {
  return uint16(value >>> 16) + uint16(value);
}

/** A tag, the length of the content, and the content. */
export function tagged(tag: number, content: string): string {
  return String.fromCharCode(tag) + uint32(content.length) + content;
}

/** Qt's hash is that of MO files, but never zero. */
export function qtHash(latin1: string): number {
  return hashKey(fromByteString(latin1)) || 1;
}
