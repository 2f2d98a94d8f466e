import type { Charset } from '@msgkit/charsets';

// prettier-ignore
const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  '\x07': '\\a', '\b': '\\b', '\f': '\\f', '\n': '\\n', '\r': '\\r', '\t': '\\t', '\v': '\\v', '"': '\\"', '\\': '\\\\',
};

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  if (byte >= 0x20 && byte < 0x7f) return NAMED_ESCAPES[character] ?? character;
  return NAMED_ESCAPES[character] ?? `\\${byte.toString(8).padStart(3, '0')}`;
}

/** Turns text into what stands between the quotes of a PO string. */
export type Escaper = (text: string) => string;

/** `suspects` is a quicker test that every text with one of the `characters` passes. */
function escaper(characters: RegExp, replace: (match: string) => string, suspects = characters): Escaper {
  const all = new RegExp(characters, `${characters.flags}g`);
  return (text) => (suspects.test(text) ? text.replace(all, replace) : text);
}

/** Escapes what C has a letter for, and leaves the rest, other control characters included, as GNU does. */
export const PLAIN_ESCAPER = escaper(/[\x07-\r"\\]/, (character) => NAMED_ESCAPES[character] ?? character);

/** Also escapes stray bytes, which would make the file invalid in the charset that it declares. */
export const STRAY_BYTE_ESCAPER = escaper(
  /[\x07-\r"\\]|[\udc80-\udcff](?<![\ud800-\udbff].)/,
  (character) => escapeByte(character.charCodeAt(0) & 0xff),
  /[\x07-\r"\\\udc80-\udcff]/,
);

/** Leaves nothing but printable ASCII. It works on bytes, so a second byte that is a backslash is doubled. */
export function asciiEscaper(charset: Charset): Escaper {
  return escaper(/[^ -~]+|["\\]/, (run) => {
    const bytes = charset.encode(run);
    // Left as it is, a character that the charset lacks is reported when the whole file is encoded.
    return bytes ? Array.from(bytes, escapeByte).join('') : run;
  });
}
