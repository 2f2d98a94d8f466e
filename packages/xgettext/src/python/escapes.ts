import { CONTROL_ESCAPES } from '@msgkit/catalog-core';
import { characterNamed } from '../core/character-names.lazy.js';
import { escapedByte, escapedCharacter, readUnitEscapes } from '../core/characters.js';

/** GNU reads strings as Python 2 did: `\u` and `\N` count only behind a `u`, and no other prefix than these is known. */
export type Prefix = '' | 'r' | 'u' | 'ur';

const ESCAPES = {
  '': /\\(?:x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"\n])/g,
  u: /(?:\\u[\da-fA-F]{4})+|\\(?:x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"\n]|U[\da-fA-F]{8}|N\{[^}\n]*\})/g,
  ur: /(?:\\u[\da-fA-F]{4})+/g,
};

/** The value of what stands between the quotes of a Python string. `onUnknown` hears of a name that we lack. */
export function unescapePython(body: string, prefix: Prefix, onUnknown: (escape: string) => void): string {
  if (prefix === 'r' || !body.includes('\\')) return body;
  const numbered = prefix === 'u' ? String.fromCharCode : escapedByte;
  return body.replace(ESCAPES[prefix], (escape) => {
    const letter = escape.charAt(1);
    if (letter === 'u') return readUnitEscapes(escape);
    if (letter === 'U') return escapedCharacter(parseInt(escape.slice(2), 16)) ?? escape;
    if (letter === 'x') return numbered(parseInt(escape.slice(2), 16));
    if (letter >= '0' && letter <= '7') return numbered(parseInt(escape.slice(1), 8));
    if (letter !== 'N') return letter === '\n' ? '' : (CONTROL_ESCAPES[letter] ?? letter);
    const character = characterNamed(escape.slice(3, -1));
    if (character === undefined) onUnknown(escape);
    return character ?? escape;
  });
}
