import type { Charset } from './charset.js';
import { unitsToString } from './native-utf16.js';
import { decodeValidUtf8 } from './native-utf8.js';
import { isRawByte, RAW_BYTE_BASE } from './raw-bytes.js';
import { putCodePoint } from './units.js';
import { isVariantMark } from './variants.js';

const encoder = new TextEncoder();

/** By the length of a sequence, the lowest code point that needs it. */
const LOWEST = [0, 0, 0x80, 0x800, 0x10000];
const LEAD_BITS = [0, 0, 0xc0, 0xe0, 0xf0];

/** The code point of a sequence of two to four bytes, or -1 if it is not valid. */
function readSequence(bytes: Uint8Array, at: number, size: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return -1;
  let point = lead & (0x7f >> size);
  for (let i = 1; i < size; i++) {
    const byte = bytes[at + i] ?? 0;
    if ((byte & 0xc0) !== 0x80) return -1;
    point = (point << 6) | (byte & 0x3f);
  }
  return point < (LOWEST[size] ?? 0) || point > 0x10ffff || point >> 11 === 0xd800 >> 11 ? -1 : point;
}

function decodeDamaged(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const size = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const point = size === 1 ? lead : readSequence(bytes, at, size);
    length = putCodePoint(units, length, point < 0 ? RAW_BYTE_BASE + lead : point);
    at += point < 0 ? 1 : size;
  }
  return unitsToString(units.subarray(0, length));
}

/** Half of a surrogate pair that is neither a raw byte nor a variant mark becomes U+FFFD, as in a `TextEncoder`. */
function encodeDamaged(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    let point = text.codePointAt(at) ?? 0;
    if (point < 0x80 || isRawByte(point)) bytes[length++] = point & 0xff;
    else if (!isVariantMark(point)) {
      if (point > 0xffff) at++;
      else if (point >= 0xd800 && point < 0xe000) point = 0xfffd;
      const size = point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
      bytes[length++] = (LEAD_BITS[size] ?? 0) | (point >> (6 * (size - 1)));
      for (let shift = 6 * (size - 2); shift >= 0; shift -= 6)
        bytes[length++] = 0x80 | ((point >> shift) & 0x3f);
    }
  }
  return bytes.slice(0, length);
}

const SCRATCH_LENGTH = 1 << 16;
let scratch: Uint8Array | undefined;

/** `TextEncoder.encode` goes over a text twice, first for its size. Spare room saves that pass. */
function encodeValid(text: string): Uint8Array {
  if (text.length > SCRATCH_LENGTH) return encoder.encode(text);
  scratch ??= new Uint8Array(3 * SCRATCH_LENGTH);
  return scratch.slice(0, encoder.encodeInto(text, scratch).written);
}

export const UTF8 = {
  name: 'UTF-8',
  cjk: false,
  decode: (bytes: Uint8Array): string => decodeValidUtf8(bytes) ?? decodeDamaged(bytes),
  encode: (text: string): Uint8Array => (text.isWellFormed() ? encodeValid(text) : encodeDamaged(text)),
} satisfies Charset;
