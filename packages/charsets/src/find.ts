import type { Charset } from './charset.js';
import { findLegacyCharset } from './legacy.lazy.js';
import { squeezeName } from './names.js';
import { UTF8 } from './utf8.js';

/** What a template has in place of a charset. */
const PLACEHOLDER = 'CHARSET';

/** The charset with this name, however it is spelled: `utf8`, `latin1`, `windows-1252`, `ISO_8859-15`, `sjis`. */
export function findCharset(spelling: string): Charset | undefined {
  const name = squeezeName(spelling);
  if (name === 'UTF8') return UTF8;
  return name === PLACEHOLDER ? undefined : findLegacyCharset(spelling);
}

/**
 * The charset that a name in a header stands for when a catalog is read or written. ASCII, a template's `CHARSET`, an
 * unknown name and no name all give UTF-8, which covers ASCII and carries any other bytes through unchanged.
 */
export function charsetNamed(name: string | undefined): Charset {
  const charset = name === undefined ? undefined : findCharset(name);
  return charset === undefined || charset.name === 'ASCII' ? UTF8 : charset;
}
