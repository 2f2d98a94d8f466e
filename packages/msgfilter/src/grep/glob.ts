import { fail } from '@msgkit/catalog-core';
import { readBrackets } from './brackets.js';
import { escapeCharacter, PatternError } from './syntax.js';

const MAX_LENGTH = 1024;

/** The JavaScript for the wildcard or character at an index, and the index after it. */
function readToken(glob: string, at: number): { source: string; end: number } {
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
  if (glob.length > MAX_LENGTH)
    fail('invalid-pattern', `a file name or wildcard is longer than ${MAX_LENGTH} characters`);
  const parts = [''];
  for (let at = 0; at < glob.length;) {
    if (glob[at] === '*') {
      parts.push('');
      at++;
    } else {
      const token = readToken(glob, at);
      parts[parts.length - 1] += token.source;
      at = token.end;
    }
  }
  // The first place that fits is the best for a part between stars, and a lookahead never goes back to try others.
  const sources = parts.map((part, index) =>
    index === 0 ? part : index === parts.length - 1 ? `[^/]*${part}` : `(?=([^/]*?${part}))\\${index}(?:)`,
  );
  const pattern = new RegExp(`^${sources.join('')}$`, 'su');
  return (file) => file === glob || pattern.test(file);
}
