import * as char from '../core/characters.js';
import { endOfLine, Lines } from '../core/lines.js';
import type { Literal, Scan } from '../core/scan.js';
import { Skipper } from '../core/skipper.js';
import type { Escapes } from './escapes.js';

/** A `prefix` belongs to the next object, as a quote does. An `atom` is anything that is no symbol or string. */
export type Token = 'list' | 'vector' | 'close' | 'prefix' | 'symbol' | 'string' | 'atom' | 'end';

/** `#'`, `#s`, `#^`, `#1=` and a `#` before a bracket all lead up to an object. */
const HASH_PREFIX = /#(?:['^]\^?|s(?=\()|\d+=|(?=[([]))/y;
const BOOL_VECTOR = /#&\d+(?=")/y;
const PLAIN = /[^";?\\#]*/y;
const SEMICOLONS = /;+/y;

function endsSymbol(code: number): boolean {
  if (code > char.SEMICOLON) return code === char.OPEN_BRACKET || code === char.CLOSE_BRACKET;
  return (
    code <= 0x20 ||
    code === char.OPEN_PAREN ||
    code === char.CLOSE_PAREN ||
    code === char.DOUBLE_QUOTE ||
    code === char.APOSTROPHE ||
    code === char.SEMICOLON ||
    code === char.HASH
  );
}

/** Splits Emacs Lisp into tokens. */
export class LispReader {
  readonly #scan: Scan;
  readonly #text: string;
  readonly #lines: Lines;
  readonly #escapes: Escapes;
  readonly #skipper: Skipper | undefined;
  /** Where the last token starts and ends. */
  #start = 0;
  #end = 0;
  #lastCode = -1;

  constructor(text: string, scan: Scan, escapes: Escapes) {
    this.#scan = scan;
    this.#text = text;
    this.#lines = new Lines(text);
    this.#escapes = escapes;
    this.#skipper = scan.names && new Skipper(text, scan.names, PLAIN, (code) => !endsSymbol(code));
    scan.comments.startFile(this.#lines);
  }

  next(): Token {
    const token = this.#read();
    // For the reach of a comment, GNU counts a line as code only if an object ends on it.
    if (token !== 'list' && token !== 'vector' && token !== 'prefix') this.#lastCode = this.#end - 1;
    return token;
  }

  #read(): Token {
    const text = this.#text;
    const start = (this.#start = this.#skipSpace());
    this.#end = start + 1;
    if (start >= text.length) return 'end';
    const code = text.charCodeAt(start);
    if (code === char.OPEN_PAREN) return 'list';
    if (code === char.CLOSE_PAREN || code === char.CLOSE_BRACKET) return 'close';
    if (code === char.OPEN_BRACKET) return 'vector';
    if (code === char.DOUBLE_QUOTE) return this.#string(start);
    if (code === char.QUESTION_MARK) return this.#character(start + 1);
    if (code === char.HASH) return this.#hash(start);
    if (code === char.COMMA && /[@.]/.test(text.charAt(start + 1))) this.#end++;
    if (code === char.APOSTROPHE || code === char.BACKQUOTE || code === char.COMMA) return 'prefix';
    this.#end = this.#endOfSymbol(start);
    return 'symbol';
  }

  /** Moves on to shortly before the next name of interest, string or comment. The brackets between are lost. */
  skip(): void {
    if (!this.#scan.comments.chain) this.#end = this.#skipper?.skip(this.#end) ?? this.#end;
  }

  /** The last token as it is written, less the backslashes that quote characters of a symbol. */
  spelling(): string {
    const spelling = this.#text.slice(this.#start, this.#end);
    return spelling.includes('\\') ? spelling.replace(/\\([^])/g, '$1') : spelling;
  }

  /** The last token, which was a string. */
  literal(): Literal {
    const text = this.#escapes.unescape(this.#text.slice(this.#start + 1, this.#end - 1));
    return {
      text,
      file: this.#scan.file,
      line: this.#lines.at(this.#start),
      comments: this.#scan.comments.chain,
    };
  }

  #skipSpace(): number {
    const text = this.#text;
    let at = this.#end;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === char.NEWLINE) this.#scan.comments.endLine(this.#lastCode);
      else if (code === char.SEMICOLON) {
        const end = endOfLine(text, at);
        this.#scan.comments.add(text.slice(char.endOfMatch(SEMICOLONS, text, at), end), end);
        at = end;
      } else if (code > 0x20) break;
    }
    return at;
  }

  #endOfSymbol(start: number): number {
    const text = this.#text;
    let end = start;
    while (end < text.length) {
      const code = text.charCodeAt(end);
      if (endsSymbol(code)) break;
      end += code === char.BACKSLASH ? 2 : 1;
    }
    return end;
  }

  #string(quote: number): Token {
    this.#end = this.#escapes.findEnd(this.#text, quote + 1) + 1;
    if (this.#end <= this.#text.length) return 'string';
    const place = { file: this.#scan.file, line: this.#lines.at(quote) };
    this.#scan.warn({ ...place, code: 'unterminated-string', message: 'unterminated string' });
    return 'string';
  }

  #character(start: number): Token {
    this.#end = Math.max(char.endOfMatch(this.#escapes.pattern, this.#text, start), start + 1);
    return 'atom';
  }

  #hash(start: number): Token {
    const text = this.#text;
    this.#end = char.endOfMatch(HASH_PREFIX, text, start);
    if (this.#end > start) return 'prefix';
    const bits = char.endOfMatch(BOOL_VECTOR, text, start);
    if (bits > start) this.#string(bits);
    else this.#end = text[start + 1] === '"' ? start + 2 : this.#endOfSymbol(start + 1);
    return 'atom';
  }
}
