import { rawByte } from './raw-bytes.js';
import { UTF8 } from './utf8.js';

export type UnicodeForm = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

const SAMPLE_BYTES = 256;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Text without a mark is UTF-16 if it starts with ASCII and has zeros in a third of its high bytes, and in few others. */
function detectUnmarkedUtf16(bytes: Uint8Array): UnicodeForm | undefined {
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  const high = bytes[0] === 0 ? 0 : 1;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (zeros(high) * 6 < sample.length || zeros(1 - high) * 4 > zeros(high)) return undefined;
  return high === 0 ? 'UTF-16BE' : 'UTF-16LE';
}

/** The form of Unicode that the bytes announce by a byte-order mark, or by evidently being UTF-16. */
export function detectUnicodeForm(bytes: Uint8Array): UnicodeForm | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'UTF-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  return detectUnmarkedUtf16(bytes);
}

/** Half a surrogate pair, or half a unit, becomes a raw byte, so that readers report it and do not pass on a U+FFFD. */
function decodeDamagedUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 1 < bytes.length; at += 2)
    text += String.fromCharCode(view.getUint16(at, littleEndian));
  const damage = rawByte(0xff);
  return text.replace(LONE_SURROGATE, damage) + (bytes.length % 2 ? damage : '');
}

function decodeUtf16(bytes: Uint8Array, form: UnicodeForm): string {
  try {
    return new TextDecoder(form, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return decodeDamagedUtf16(bytes, form === 'UTF-16LE');
  }
}

/** The text of bytes that start with a UTF-8 or UTF-16 byte-order mark or are evidently UTF-16, without the mark. */
export function decodeMarked(bytes: Uint8Array): string | undefined {
  const form = detectUnicodeForm(bytes);
  if (!form) return undefined;
  const text = form === 'UTF-8' ? UTF8.decode(bytes) : decodeUtf16(bytes, form);
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
