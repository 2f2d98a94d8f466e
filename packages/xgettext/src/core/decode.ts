import { fail, type Diagnostic, type Place } from '@msgkit/catalog-core';
import {
  byteString,
  decodeMarked,
  findCharset,
  findRawByte,
  UTF8,
  withoutVariantMarks,
} from '@msgkit/charsets';
import type { SourceFile } from '../options.js';
import type { Encoding } from './language.js';
import { Lines } from './lines.js';

const RAW_BYTES = /[\udc80-\udcff]+/gu;
const SNIFFED_LENGTH = 512;

/** The text of a source file. Bytes outside its charset stay in it as raw bytes, since most are in code that is skipped. */
export class SourceText {
  readonly text: string;
  readonly #encoding: Encoding;
  readonly #charsetName: string;

  constructor(
    { name, content }: SourceFile,
    encoding: Encoding,
    fromCode: string | undefined,
    diagnostics: Diagnostic[],
  ) {
    this.#encoding = encoding;
    const unicode = typeof content === 'string' ? content.replace(/^\ufeff/, '') : decodeMarked(content);
    if (unicode !== undefined || typeof content === 'string') {
      this.#charsetName = UTF8.name;
      this.text = unicode ?? '';
      return;
    }
    const declared = encoding.declared?.(UTF8.decode(content.subarray(0, SNIFFED_LENGTH)));
    this.#charsetName = declared
      ? knownCharset(declared, { file: name, line: 1 }, diagnostics)
      : (fromCode ?? encoding.standard);
    this.text = this.#decode(content);
    const stray = encoding.checksWholeFile ? findRawByte(this.text) : -1;
    if (stray >= 0) this.refuse('character', { file: name, line: new Lines(this.text).at(stray) });
  }

  /**
   * A string or comment from the text, with the bytes of its escapes read in the file's charset. Bytes that make no
   * character are an error if no charset was named, and otherwise stay raw bytes.
   */
  resolve(text: string, what: 'string' | 'comment', place: Place): string {
    if (text.isWellFormed()) return text;
    return text.replace(RAW_BYTES, (run) => {
      const bytes = UTF8.encode(run);
      const decoded = this.#decode(bytes);
      if (findRawByte(decoded) < 0) return decoded;
      if (this.#encoding.latin1Escapes) return byteString(bytes);
      return this.#charsetName === 'ASCII' ? this.refuse(what, place) : decoded;
    });
  }

  #decode(bytes: Uint8Array): string {
    const name = this.#charsetName;
    if (name === UTF8.name) return UTF8.decode(bytes);
    // Most files are plain ASCII, and need no table.
    const plain = name === 'ASCII' ? UTF8.decode(bytes) : undefined;
    if (plain?.length === bytes.length) return plain;
    return withoutVariantMarks((findCharset(name) ?? UTF8).decode(bytes));
  }

  refuse(what: string, { file, line }: Place): never {
    const cause =
      this.#charsetName === 'ASCII' ? `non-ASCII ${what}` : `${what} that is not valid ${this.#charsetName}`;
    fail('source-encoding', cause, { file, line, fix: 'name the encoding of the source with --from-code' });
  }
}

/** The canonical name of a charset. As in GNU, one that is unknown gets a warning and counts as ASCII. */
export function knownCharset(name: string, place: Place, diagnostics: Diagnostic[]): string {
  const charset = findCharset(name);
  const message = `'${name}' is not a valid encoding name; using ASCII instead`;
  if (!charset) diagnostics.push({ ...place, code: 'unknown-charset', severity: 'warning', message });
  return charset?.name ?? 'ASCII';
}
