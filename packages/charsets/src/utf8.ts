import type { Charset } from './charset.js';
import { rawByte } from './raw-bytes.js';

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

function tryDecode(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeDamaged(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const character = lead < 0x80 ? String.fromCharCode(lead) : tryDecode(bytes.subarray(at, at + length));
    text += character ?? rawByte(lead);
    at += character === undefined ? 1 : length;
  }
  return text;
}

function encodeDamaged(text: string): Uint8Array {
  const parts = text.split(/([\udc80-\udcff])/u);
  return Uint8Array.from(
    parts.flatMap((part, i) => (i % 2 ? [part.charCodeAt(0) & 0xff] : [...encoder.encode(part)])),
  );
}

export const UTF8 = {
  name: 'UTF-8',
  cjk: false,
  decode: (bytes: Uint8Array): string => tryDecode(bytes) ?? decodeDamaged(bytes),
  encode: (text: string): Uint8Array => (text.isWellFormed() ? encoder.encode(text) : encodeDamaged(text)),
} satisfies Charset;
