export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const EXCLAMATION = 0x21;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const COMMA = 0x2c;
export const DOT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const EQUALS = 0x3d;
export const BACKSLASH = 0x5c;
export const CLOSING_BRACKET = 0x5d;
export const BAR = 0x7c;
export const TILDE = 0x7e;

export function byteAt(address: usize): i32 {
  return load<u8>(address);
}

/** The value of a digit, or else a number above any base. */
export function digitAt(address: usize): u32 {
  return u32(byteAt(address) - ZERO);
}

/** The lanes of a vector that hold a byte. */
export function lanesOf(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(i8(byte)));
}

/** The first control character from an address on. */
export function findControl(from: usize): usize {
  let at = from;
  let found = 0;
  while (!(found = i8x16.bitmask(i8x16.lt_u(v128.load(at), i8x16.splat(i8(SPACE)))))) at += 16;
  return at + ctz(found);
}
