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
