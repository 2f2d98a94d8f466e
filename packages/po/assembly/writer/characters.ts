// Remembers what the host has said about characters. A catalog uses few, so no table is unpacked in advance.

import { findClass, findWidth, judgePair } from './host';

export const NEWLINE = 0x0a;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const BACKSLASH = 0x5c;
export const DELETE = 0x7f;

const BASIC_PLANE = 0x10000;
const MAX_CLASSES = 64;

/** Each byte is an answer plus one, or 0 until the question has been asked. */
const widths = memory.data(BASIC_PLANE);
const classes = memory.data(BASIC_PLANE);
const pairs = memory.data(2 * MAX_CLASSES * MAX_CLASSES);

/** No UTF-16 unit takes more columns. */
export let widest = 2;

/** Starts afresh for other metrics. */
export function forgetCharacters(maxWidth: i32): void {
  widest = maxWidth;
  memory.fill(widths, 0, BASIC_PLANE);
  memory.fill(classes, 0, BASIC_PLANE);
}

export function widthOf(codePoint: i32): i32 {
  if (codePoint >= BASIC_PLANE) return findWidth(codePoint);
  if (!load<u8>(widths + codePoint)) store<u8>(widths + codePoint, findWidth(codePoint) + 1);
  return i32(load<u8>(widths + codePoint)) - 1;
}

export function classOf(codePoint: i32): i32 {
  if (codePoint >= BASIC_PLANE) return findClass(codePoint);
  if (!load<u8>(classes + codePoint)) store<u8>(classes + codePoint, findClass(codePoint) + 1);
  return i32(load<u8>(classes + codePoint)) - 1;
}

export function pairAllowsBreak(before: i32, after: i32, spaceBetween: bool): bool {
  const answer = pairs + 2 * (before * MAX_CLASSES + after) + i32(spaceBetween);
  if (!load<u8>(answer)) store<u8>(answer, i32(judgePair(before, after, spaceBetween)) + 1);
  return load<u8>(answer) > 1;
}

export function isSurrogate(unit: i32): bool {
  return (unit & 0xf800) === 0xd800;
}

/** The code point at an address of UTF-16 text. Half of a pair stands for itself. */
export function codePointIn(address: usize): i32 {
  const unit = i32(load<u16>(address));
  if ((unit & 0xfc00) !== 0xd800) return unit;
  const next = i32(load<u16>(address + 2));
  return (next & 0xfc00) === 0xdc00 ? ((unit - 0xd7c0) << 10) | (next & 0x3ff) : unit;
}
