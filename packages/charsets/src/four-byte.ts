// GB18030 numbers its four-byte codes (81..FE, 30..39, 81..FE, 30..39) and gives them to code points in long stretches.
import type { Stretch } from './code-table.js';

/** The number of a four-byte code, or -1 if the code is not one. */
export function fourByteIndex(code: number): number {
  const first = (code >>> 24) - 0x81;
  const second = ((code >>> 16) & 0xff) - 0x30;
  const third = ((code >>> 8) & 0xff) - 0x81;
  const fourth = (code & 0xff) - 0x30;
  if (Math.min(first, second, third, fourth) < 0 || Math.max(first, third) > 125) return -1;
  return Math.max(second, fourth) > 9 ? -1 : ((first * 10 + second) * 126 + third) * 10 + fourth;
}

export function fourByteCode(index: number): number {
  const first = Math.floor(index / 12600);
  const second = Math.floor(index / 1260) % 10;
  const third = Math.floor(index / 10) % 126;
  return 0x81308130 + first * 0x1000000 + second * 0x10000 + third * 0x100 + (index % 10);
}

/** The code point of the four-byte code at `at`. */
export function decodeFourBytes(
  stretches: readonly Stretch[],
  bytes: Uint8Array,
  at: number,
): number | undefined {
  const index = fourByteIndex(bytes.subarray(at, at + 4).reduce((code, byte) => code * 256 + byte, 0));
  const stretch = stretches.find((other) => index >= other[0] && index < other[0] + other[2]);
  return stretch && stretch[1] + index - stretch[0];
}

export function encodeFourBytes(stretches: readonly Stretch[], point: number): number | undefined {
  const stretch = stretches.find((other) => point >= other[1] && point < other[1] + other[2]);
  return stretch && fourByteCode(stretch[0] + point - stretch[1]);
}
