import { rawByte } from '@msgkit/charsets';

// prettier-ignore
const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '"': '"', '\\': '\\',
};

const NUMERIC_ESCAPE = /([0-7]{1,3})|x([\da-fA-F]+)/y;

export interface Escape {
  readonly value: string;
  readonly length: number;
}

/** The escape whose backslash is at `index`, if it is a valid one. A byte beyond ASCII comes back as a raw byte. */
export function readEscape(text: string, index: number): Escape | undefined {
  const named = NAMED_ESCAPES[text.charAt(index + 1)];
  if (named !== undefined) return { value: named, length: 2 };

  NUMERIC_ESCAPE.lastIndex = index + 1;
  const [digits, octal, hexadecimal] = NUMERIC_ESCAPE.exec(text) ?? [];
  if (digits === undefined) return undefined;
  // As in C, a hexadecimal escape takes every digit that follows, and only its last byte counts.
  const byte = (hexadecimal ? parseInt(hexadecimal.slice(-2), 16) : parseInt(octal ?? '', 8)) & 0xff;
  return { value: byte < 0x80 ? String.fromCharCode(byte) : rawByte(byte), length: digits.length + 1 };
}
