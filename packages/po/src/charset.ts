import {
  compareCodePoints,
  headerText,
  readCharset,
  type Message,
  type TextOrder,
} from '@msgkit/catalog-core';
import { findCharset, UTF8, type Charset } from '@msgkit/charsets';

/**
 * The charset that a name in a header stands for when a catalog is read or written. ASCII, a template's `CHARSET`, an
 * unknown name and no name all give UTF-8, which covers ASCII and carries any other bytes through unchanged.
 */
export function charsetNamed(name: string | undefined): Charset {
  const charset = name === undefined ? undefined : findCharset(name);
  return charset === undefined || charset.name === 'ASCII' ? UTF8 : charset;
}

/** The charset that the messages of one domain are written in. */
export function charsetOf(messages: readonly Message[]): Charset {
  return charsetNamed(readCharset(headerText(messages)));
}

/** The order of the bytes that these messages are written in, which is what GNU sorts by. */
export function textOrderOf(messages: readonly Message[]): TextOrder {
  const charset = charsetOf(messages);
  if (charset === UTF8) return compareCodePoints;
  const keys = new Map<string, string>();
  const keyFor = (text: string): string => {
    const key =
      keys.get(text) ??
      Array.from(charset.encode(text) ?? UTF8.encode(text), (byte) => String.fromCharCode(byte)).join('');
    keys.set(text, key);
    return key;
  };
  return (a, b) => compareCodePoints(keyFor(a), keyFor(b));
}
