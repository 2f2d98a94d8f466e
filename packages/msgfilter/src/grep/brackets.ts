import { CLASSES } from './classes.js';
import { escapeCharacter, PatternError } from './syntax.js';

const UNMATCHED = 'unmatched [, [^, [:, [. or [=';
const BAD_RANGE = 'invalid range end';

/** A member of a bracket expression. `character` is there if it may be one end of a range. */
interface Member {
  readonly source: string;
  readonly character?: string;
  readonly end: number;
}

/** Reads `[:alpha:]`, `[=a=]` or `[.a.]`. */
function readNamed(pattern: string, start: number, delimiter: string): Member {
  const close = pattern.indexOf(`${delimiter}]`, start + 2);
  if (close < 0) throw new PatternError(UNMATCHED);
  const name = pattern.slice(start + 2, close);
  const end = close + 2;
  if (delimiter === ':') {
    const source = CLASSES.get(name);
    if (source === undefined) throw new PatternError(`invalid character class name "${name}"`);
    return { source, end };
  }
  if (!/^[\0-\x7f]$/.test(name)) throw new PatternError(`invalid collation character "${name}"`);
  return { source: escapeCharacter(name), end, ...(delimiter === '.' && { character: name }) };
}

function readMember(pattern: string, start: number, isGlob: boolean): Member {
  const delimiter = pattern.charAt(start + 1);
  if (pattern[start] === '[' && /[:=.]/.test(delimiter)) return readNamed(pattern, start, delimiter);
  const at = isGlob && pattern[start] === '\\' ? start + 1 : start;
  const point = pattern.codePointAt(at);
  if (point === undefined) throw new PatternError(UNMATCHED);
  const character = String.fromCodePoint(point);
  return { source: escapeCharacter(character), character, end: at + character.length };
}

/** Ranges go by code point. A backward one is an error in a regular expression, and empty in a glob. */
function rangeOf(low: Member, high: Member, isGlob: boolean): Member {
  const [from, to] = [low.character?.codePointAt(0), high.character?.codePointAt(0)];
  if (from === undefined || to === undefined || (from > to && !isGlob)) throw new PatternError(BAD_RANGE);
  return { source: from > to ? '[]' : `[${low.source}-${high.source}]`, end: high.end };
}

/**
 * Translates the bracket expression whose `[` is at `start`. A `]` that comes first and a `-` at either end stand for
 * themselves, and so does a backslash, except in a glob.
 */
export function readBrackets(
  pattern: string,
  start: number,
  isGlob = false,
): { source: string; end: number } {
  const negated = pattern[start + 1] === '^' || (isGlob && pattern[start + 1] === '!');
  const sources: string[] = [];
  let at = start + (negated ? 2 : 1);
  const joinsRange = (index: number): boolean => pattern[index] === '-' && pattern[index + 1] !== ']';
  do {
    if (!isGlob && sources.length > 0 && joinsRange(at)) throw new PatternError(BAD_RANGE);
    let member = readMember(pattern, at, isGlob);
    if (joinsRange(member.end) && member.character !== undefined)
      member = rangeOf(member, readMember(pattern, member.end + 1, isGlob), isGlob);
    sources.push(member.source);
    at = member.end;
  } while (pattern[at] !== ']');
  // Members can overlap, so they are tried in a look-ahead, into which JavaScript never backtracks.
  return { source: `(?${negated ? '!' : '='}${sources.join('|')}).`, end: at + 1 };
}
