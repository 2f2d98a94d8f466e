import { readBrackets } from './brackets.js';
import { escapeCharacter, PatternError } from './syntax.js';

/** The JavaScript for the wildcard or character at an index, and the index after it. */
function readToken(glob: string, at: number): { source: string; end: number } {
  if (glob[at] === '*') return { source: glob[at + 1] === '*' ? '' : '[^/]*', end: at + 1 };
  if (glob[at] === '?') return { source: '[^/]', end: at + 1 };
  if (glob[at] === '[') {
    try {
      const { source, end } = readBrackets(glob, at, true);
      return { source: `(?!/)${source}`, end };
    } catch (error) {
      // A bracket that opens nothing stands for itself.
      if (!(error instanceof PatternError)) throw error;
    }
  }
  const start = glob[at] === '\\' ? at + 1 : at;
  const point = glob.codePointAt(start);
  if (point === undefined) return { source: '[]', end: start };
  const character = String.fromCodePoint(point);
  return { source: escapeCharacter(character), end: start + character.length };
}

/** A test of whether a file name is `glob` itself or matches it. As in a shell, no wildcard matches a slash. */
export function compileGlob(glob: string): (file: string) => boolean {
  let source = '';
  for (let at = 0; at < glob.length;) {
    const token = readToken(glob, at);
    source += token.source;
    at = token.end;
  }
  const pattern = new RegExp(`^${source}$`, 'su');
  return (file) => file === glob || pattern.test(file);
}
