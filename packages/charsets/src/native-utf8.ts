import { isAscii, isUtf8, transcode } from 'node:buffer';

/** Below this, the detour through UTF-16 costs more than it saves. */
const LONG_TEXT = 1 << 12;

/** The text of valid UTF-8, or nothing. Node's SIMD routines are about twice as fast as its `TextDecoder`. */
export function decodeValidUtf8(bytes: Uint8Array): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isAscii(buffer)) return buffer.toString('latin1');
  if (!isUtf8(buffer)) return undefined;
  return buffer.length < LONG_TEXT
    ? buffer.toString()
    : transcode(buffer, 'utf8', 'utf16le').toString('utf16le');
}

export function isValidUtf8(bytes: Uint8Array): boolean {
  return isUtf8(bytes);
}
