import { readCharset } from '@msgkit/catalog-core';
import { findCharset, UTF8, type Charset } from '@msgkit/charsets';

/** The charset of the strings under a header. UTF-8 stands in for ASCII and for an unknown one, and keeps any byte. */
export function charsetOf(header: string): Charset {
  const charset = findCharset(readCharset(header) ?? 'UTF-8');
  return !charset || charset.name === 'ASCII' ? UTF8 : charset;
}
