import { Lines, withLineFeeds } from '../core/lines.js';
import type { Scan } from '../core/scan.js';
import { reportDocstring } from './docstring.js';

/**
 * A definition at the start of a line, its Lisp name, and the comment behind its `doc:`. The arguments between hold
 * strings and comments at most, and no other parenthesis than those of a cast or a call.
 */
const DEFINITION =
  /^[ \t]*(DEFUN|DEFVAR_\w+)\s*\(\s*"([^"\n]+)"(?:"(?:[^"\\]|\\[^])*"|\/\*(?:[^*]|\*(?!\/))*\*\/|\([^()]*\)|[^"();/])*?\bdoc:\s*\/\*\s*/gm;
/** Emacs's build makes the function's arguments out of this line. */
const USAGE = /\s*\n[ \t]*usage:\s*\([^]*$/;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '\n': '' };

/** The doc string that Emacs's build makes of a comment. */
function docstringOf(comment: string): string {
  return comment
    .replace(USAGE, '')
    .replace(/\\([^])/g, (_, character: string) => ESCAPES[character] ?? character)
    .trimEnd();
}

/** Finds the doc strings of `DEFUN` and `DEFVAR_...`. Like Emacs's build, it goes by lines and does not parse the C. */
export function scanCDocstrings(source: string, scan: Scan): void {
  const text = withLineFeeds(source);
  const lines = new Lines(text);
  for (const { 0: opening, 1: macro, 2: name = '', index } of text.matchAll(DEFINITION)) {
    const start = index + opening.length;
    const end = text.indexOf('*/', start);
    const place = { file: scan.file, line: lines.at(start) };
    if (end < 0)
      return scan.warn({ ...place, code: 'unterminated-comment', message: 'unterminated doc comment' });
    const literal = { ...place, text: docstringOf(text.slice(start, end)), comments: undefined };
    reportDocstring(scan, macro === 'DEFUN' ? 'function' : 'variable', name, literal);
  }
}
