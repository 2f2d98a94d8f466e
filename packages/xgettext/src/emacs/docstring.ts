import type { Literal, Scan } from '../core/scan.js';

export type Kind = 'function' | 'variable';

/** The last paragraph of a function's doc string can give its arguments. Help shows those apart, and as they are. */
const USAGE = /\n\n\(fn(?: .*)?\)$/;

export function reportDocstring(scan: Scan, kind: Kind, name: string, literal: Literal): void {
  if (literal.text.replace(USAGE, '').trim() === '') return;
  scan.found({ msgctxt: `${kind}:${name}`, msgid: { literal, formats: undefined } });
}
