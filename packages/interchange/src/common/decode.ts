import { fail } from '@msgkit/catalog-core';
import {
  decodeMarked,
  detectUnicodeForm,
  findCharset,
  findRawByte,
  guessCharset,
  isValidUtf8,
} from '@msgkit/charsets';

/** The line, counting from 1, of an index into a text. */
export function lineAt(text: string, index: number): number {
  return 1 + countLineEnds(text.slice(0, index));
}

export function countLineEnds(text: string): number {
  if (!text.includes('\n') && !text.includes('\r')) return 0;
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/** The text of a file that has a byte-order mark, or else is in the named charset. An invalid byte is an error. */
export function decodeAs(name: string, bytes: Uint8Array, file: string | undefined): string {
  const marked = decodeMarked(bytes);
  const text =
    marked ??
    findCharset(name)?.decode(bytes) ??
    fail('unknown-charset', `unknown charset "${name}"`, { file });
  const invalid = findRawByte(text);
  if (invalid < 0) return text;
  const guess = marked === undefined ? guessCharset(bytes) : undefined;
  const hint = guess === undefined || guess === name ? '' : `; the file looks like ${guess}`;
  return fail('invalid-bytes', `this line is not valid ${marked === undefined ? name : 'Unicode'}${hint}`, {
    file,
    line: lineAt(text, invalid),
    fix: 'save the file as UTF-8, or name its charset (msgkit convert --from-code)',
  });
}

/** Whether the bytes have a byte-order mark or are valid UTF-8, which other text hardly ever is. */
export function isUnicode(bytes: Uint8Array): boolean {
  return isValidUtf8(bytes) || detectUnicodeForm(bytes) !== undefined;
}

/** The text of a .properties or .strings file: Unicode if it can be, and otherwise ISO-8859-1. */
export function decodeResource(bytes: Uint8Array, file: string | undefined, charset?: string): string {
  const text = decodeAs(charset ?? (isUnicode(bytes) ? 'UTF-8' : 'ISO-8859-1'), bytes, file);
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}
