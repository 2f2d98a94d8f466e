import { CONTROL_ESCAPES } from '@msgkit/catalog-core';
import { escapedCharacter, readUnitEscapes } from '../core/characters.js';

const ESCAPE = /(?:\\u[\da-fA-F]{4})+|\\(?:x[\da-fA-F]{2}|[0-7]{1,3}|u\{[\da-fA-F]+\}|[^])/g;

/** The character that an escape like `\u{1F600}` stands for. */
export function readBracedEscape(escape: string): string {
  return escapedCharacter(parseInt(escape.slice(3), 16))?.toWellFormed() ?? escape;
}

/** The value of what stands between the quotes of a string or template literal. GNU does not know `\u{...}`. */
export function unescapeJavaScript(body: string, readBraced: (escape: string) => string): string {
  if (!body.includes('\\')) return body;
  return body.replace(ESCAPE, (escape) => {
    const letter = escape.charAt(1);
    if (letter >= '0' && letter <= '7') return String.fromCharCode(parseInt(escape.slice(1), 8));
    if (letter === '\n') return '';
    if (escape.length === 2) return letter === 'a' ? letter : (CONTROL_ESCAPES[letter] ?? letter);
    if (letter === 'x') return String.fromCharCode(parseInt(escape.slice(2), 16));
    return escape[2] === '{' ? readBraced(escape) : readUnitEscapes(escape);
  });
}
