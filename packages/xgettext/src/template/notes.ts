import { decodeFlags, type FlagSet } from '@msgkit/catalog-core';
import { SYNTAX_CHECKS, type SyntaxCheck } from '../options.js';

/** An `xgettext:` comment: flags for the message, and checks to turn on or off. */
export interface Directive extends FlagSet {
  readonly checks: readonly (readonly [SyntaxCheck, boolean])[];
}

/** What the comments before a message say. */
export interface Notes {
  /** The lines for the translator. */
  readonly comments: string[];
  readonly directives: Directive[];
}

const MARKER = 'xgettext:';

/** A line that names no flag that we know is an ordinary comment. */
function parseDirective(line: string): Directive | undefined {
  const at = line.indexOf(MARKER);
  if (at < 0) return undefined;
  const found = line.slice(at + MARKER.length).match(/range:[\s,]+[^\s,]+|[^\s,]+/g) ?? [];
  const flags = decodeFlags(found.map((flag) => flag.replace(/[\s,]+/, ' ')));
  const checks = found.flatMap((flag) => {
    const check = SYNTAX_CHECKS.find((name) => flag === `${name}-check` || flag === `no-${name}-check`);
    return check ? [[check, !flag.startsWith('no-')] as const] : [];
  });
  const saysSomething =
    flags.formats.size > 0 || flags.range || flags.wrap !== undefined || checks.length > 0;
  return saysSomething ? { ...flags, checks } : undefined;
}

/**
 * Sorts out the comment lines before a message. The translator's start at `tag`, and what stands before the tag on
 * its line, such as the star of a boxed comment, is also taken off the lines that follow.
 */
export function readNotes(lines: readonly string[], tag: string | undefined): Notes {
  const notes: Notes = { comments: [], directives: [] };
  let margin: string | undefined;
  for (const line of lines) {
    const directive = parseDirective(line);
    if (directive) notes.directives.push(directive);
    if (directive || tag === undefined) continue;
    if (margin === undefined && line.includes(tag)) margin = line.slice(0, line.indexOf(tag));
    if (margin !== undefined) notes.comments.push(line.startsWith(margin) ? line.slice(margin.length) : line);
  }
  return notes;
}
