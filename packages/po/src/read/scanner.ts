import type { Place } from '@msgkit/catalog-core';
import {
  explainBadEscape,
  explainOpenString,
  explainStrayText,
  QUOTE_BEFORE_COMMENT,
} from './near-misses.js';
import type { Problems } from './problems.js';
import { readEscape } from './unescape.js';

export type Token =
  | 'comment'
  | 'string'
  | 'domain'
  | 'msgctxt'
  | 'msgid'
  | 'msgid_plural'
  | 'msgstr'
  | 'msgstr[]'
  /** Something that has been reported as an error already. */
  | 'invalid'
  | 'end';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const BAR = 0x7c;
const TILDE = 0x7e;
const BYTE_ORDER_MARK = 0xfeff;

const KEYWORD = /(?:(msgstr)\s*\[\s*(\d+)\s*\]|(?:msgid_plural|msgid|msgstr|msgctxt|domain)(?![\w$]))/y;

/** Splits PO text into tokens. The fields describe the current token, and `next` moves on. */
export class Scanner {
  token: Token = 'end';
  /** The text of a string, of a comment after its `#`, or of the index in `msgstr[]`. */
  value = '';
  line = 1;
  /** Whether the token stands behind `#~`. */
  obsolete = false;
  /** Whether the token stands behind `#|` or `#~|`. */
  previous = false;
  /** Set once an escape has given a byte beyond ASCII. The parser clears it. */
  sawEscapedByte = false;

  readonly #text: string;
  readonly #problems: Problems;
  #start = 0;
  #position = 0;
  #lineStart = 0;
  #lineEnd = -1;
  /** Most strings hold no escape. Knowing where the next backslash is saves searching each of them for one. */
  #nextBackslash = -1;

  constructor(text: string, problems: Problems) {
    this.#text = text;
    this.#problems = problems;
    this.#lineEnd = this.#find('\n', 0);
  }

  get column(): number {
    return this.#start - this.#lineStart + 1;
  }

  /** Where the current token starts. */
  get place(): Place {
    return this.#placeOf(this.#start);
  }

  /** Where the current line starts in the text. */
  get lineStart(): number {
    return this.#lineStart;
  }

  next(): void {
    const text = this.#text;
    let at = this.#position;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) {
        this.line++;
        this.obsolete = this.previous = false;
        this.#lineStart = at + 1;
        this.#lineEnd = this.#find('\n', at + 1);
      } else if (code === HASH) {
        const marker = text.charCodeAt(at + 1);
        if (marker !== TILDE && marker !== BAR) return this.#scanComment(at);
        if (marker === TILDE) {
          this.obsolete = true;
          at++;
        }
        if (text.charCodeAt(at + 1) === BAR) {
          this.previous = true;
          at++;
        }
      } else if (code === QUOTE) {
        return this.#scanString(at);
      } else if (code !== SPACE && (code < 0x09 || code > 0x0d) && code !== BYTE_ORDER_MARK) {
        return this.#scanKeyword(at);
      }
    }
    this.#finish('end', at, at, '');
  }

  #finish(token: Token, start: number, end: number, value: string): void {
    this.token = token;
    this.value = value;
    this.#start = start;
    this.#position = end;
  }

  #find(character: string, from: number): number {
    const index = this.#text.indexOf(character, from);
    return index < 0 ? this.#text.length : index;
  }

  #placeOf(index: number): Place {
    return { line: this.line, column: index - this.#lineStart + 1 };
  }

  #scanComment(start: number): void {
    const value = this.#text.slice(start + 1, this.#lineEnd);
    if (this.token === 'string' && this.#position > this.#lineStart && value.trimEnd().endsWith('"'))
      this.#problems.warn(this.#placeOf(start), QUOTE_BEFORE_COMMENT);
    this.#finish('comment', start, this.#lineEnd, value);
  }

  #scanKeyword(start: number): void {
    const text = this.#text;
    if (text.startsWith('msgid ', start)) return this.#finish('msgid', start, start + 6, '');
    if (text.startsWith('msgstr "', start)) return this.#finish('msgstr', start, start + 7, '');

    KEYWORD.lastIndex = start;
    const match = KEYWORD.exec(text);
    if (match && KEYWORD.lastIndex <= this.#lineEnd) {
      return this.#finish(
        match[1] ? 'msgstr[]' : (match[0] as Token),
        start,
        KEYWORD.lastIndex,
        match[2] ?? '',
      );
    }
    const followsString = this.token === 'string' && this.#position > this.#lineStart;
    this.#problems.error(
      this.#placeOf(start),
      explainStrayText(text.slice(start, this.#lineEnd), followsString),
    );
    this.#finish('invalid', start, this.#lineEnd, '');
  }

  #scanString(start: number): void {
    const text = this.#text;
    let value = '';
    let from = start + 1;
    let quote = this.#find('"', from);
    for (;;) {
      if (this.#nextBackslash < from) this.#nextBackslash = this.#find('\\', from);
      const backslash = this.#nextBackslash;
      if (backslash >= quote || backslash >= this.#lineEnd) break;
      const escape = readEscape(text, backslash);
      if (!escape)
        this.#problems.error(this.#placeOf(backslash), explainBadEscape(text.charAt(backslash + 1)));
      else if (escape.value >= '\x80') this.sawEscapedByte = true;
      value += text.slice(from, backslash) + (escape?.value ?? '');
      from = backslash + (escape?.length ?? 1);
      if (quote < from) quote = this.#find('"', from);
    }
    if (quote >= this.#lineEnd) {
      this.#problems.error(this.#placeOf(start), explainOpenString(text.slice(start + 1, this.#lineEnd)));
      return this.#finish('invalid', start, this.#lineEnd, '');
    }
    this.#finish('string', start, quote + 1, value + text.slice(from, quote));
  }
}
