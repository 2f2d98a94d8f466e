import { CONTROL_ESCAPES } from '@msgkit/catalog-core';
import { escapedByte, escapedCharacter, readUnitEscapes } from '../core/characters.js';

const ESCAPE = /(?:\\u[\da-fA-F]{4})+|\\(?:x[\da-fA-F]+|[0-7]{1,3}|U[\da-fA-F]{8}|[^xuU])/g;

function readEscape(escape: string): string {
  const letter = escape.charAt(1);
  if (letter === 'u') return readUnitEscapes(escape);
  if (letter === 'U') return escapedCharacter(parseInt(escape.slice(2), 16)) ?? escape;
  if (letter === 'x') {
    const value = parseInt(escape.slice(2), 16);
    return value <= 0xff ? escapedByte(value) : (escapedCharacter(value)?.toWellFormed() ?? escape);
  }
  if (letter >= '0' && letter <= '7') return escapedByte(parseInt(escape.slice(1), 8));
  return CONTROL_ESCAPES[letter] ?? letter;
}

/** The value of what stands between the quotes of a C string. */
export function unescapeC(body: string): string {
  return body.includes('\\') ? body.replace(ESCAPE, readEscape) : body;
}
