import { CallTracker, type TokenSink } from '../core/call-tracker.js';
import * as char from '../core/characters.js';
import { StringJoiner } from '../core/joiner.js';
import { endOfLine, Lines } from '../core/lines.js';
import type { Scan } from '../core/scan.js';
import { Skipper } from '../core/skipper.js';
import { unescapeC } from './escapes.js';
import { spliceLines } from './splice.js';

const PLAIN = /[^"'/#]*/y;
const NUMBER = /(?:[eEpP][+-]|[\da-zA-Z.])*/y;
/** C++ can group digits with apostrophes. */
const GROUPED_NUMBER = /(?:[eEpP][+-]|[\w.]|'(?=[\da-zA-Z]))*/y;
const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const RAW_OPENING = /"([^\s()\\]*)\(/y;
const INTTYPES_MACRO = /^PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;
const DEFINE = /(?:[ \t\f]|\/\*(?:[^*]|\*(?!\/))*\*\/)*define\b/y;
const LINE_DIRECTIVE = /^\s*(?:line\s+)?(\d+)\s*"((?:[^"\\]|\\.)*)"/;
const CAPITAL_P = 0x50;

/** Swallows the tokens of a preprocessor directive. */
const IGNORE: TokenSink = { word() {}, open() {}, close() {}, comma() {}, string() {}, other() {}, end() {} };

/** Splits C or C++ into the tokens that matter for finding calls. Macros are not expanded, but their bodies are read. */
class CScanner {
  readonly #scan: Scan;
  readonly #text: string;
  readonly #lines: Lines;
  readonly #isCxx: boolean;
  readonly #calls: CallTracker;
  readonly #skipper: Skipper | undefined;
  readonly #code: TokenSink;
  #sink: TokenSink;
  #lastCode = -1;
  #atLineStart = true;
  /** Where the text of the directive that is being skipped starts, or -1. */
  #directive = -1;
  /** The file name and the shift in line numbers that the last `#line` asked for. */
  #file: string;
  #lineShift = 0;

  constructor(source: string, scan: Scan, isCxx: boolean) {
    const { text, lines } = spliceLines(source);
    this.#scan = scan;
    this.#text = text;
    this.#lines = lines;
    this.#isCxx = isCxx;
    this.#file = scan.file;
    // For the reach of a comment, spliced lines count as one.
    scan.comments.startFile(new Lines(text));
    this.#calls = new CallTracker(scan, text);
    this.#skipper = scan.names && new Skipper(text, scan.names, PLAIN);
    this.#sink = this.#code = new StringJoiner(this.#calls, 'adjacent');
  }

  run(): void {
    const text = this.#text;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (char.isBlank(code)) at++;
      else if (code === char.NEWLINE) this.#endLine(at++);
      else if (code === char.SLASH && text.charCodeAt(at + 1) === char.STAR) at = this.#blockComment(at + 2);
      else if (code === char.SLASH && text.charCodeAt(at + 1) === char.SLASH) at = this.#lineComment(at + 2);
      else {
        // For the reach of a comment, a line that holds only strings is no code.
        if (code !== char.DOUBLE_QUOTE) this.#lastCode = at;
        at = this.#token(at, code);
        this.#atLineStart = false;
        if (this.#directive < 0 && this.#calls.allowsSkip()) at = this.#skip(at);
      }
    }
    if (this.#directive >= 0) this.#endLine(text.length);
    this.#code.end();
  }

  #skip(at: number): number {
    const next = this.#skipper?.skip(at) ?? at;
    if (next > at) this.#sink.other();
    return next;
  }

  #token(at: number, code: number): number {
    if (char.isDigit(code) || (code === char.DOT && char.isDigit(this.#text.charCodeAt(at + 1)))) {
      this.#sink.other();
      return char.endOfMatch(this.#isCxx ? GROUPED_NUMBER : NUMBER, this.#text, at);
    }
    if (char.isWordCharacter(code)) return this.#word(at, code);
    if (code === char.DOUBLE_QUOTE || code === char.APOSTROPHE) return this.#quoted(at, code);
    if (code === char.OPEN_PAREN) this.#sink.open(char.CLOSE_PAREN);
    else if (code === char.CLOSE_PAREN) this.#sink.close(code);
    else if (code === char.COMMA) this.#sink.comma();
    else if (code === char.HASH && this.#atLineStart) return this.#startDirective(at + 1);
    else this.#sink.other();
    return at + 1;
  }

  #word(start: number, first: number): number {
    const text = this.#text;
    const end = char.endOfWord(text, start + 1);
    if (text.charCodeAt(end) === char.DOUBLE_QUOTE) {
      const prefix = text.slice(start, end);
      if (this.#isCxx && RAW_PREFIX.test(prefix)) return this.#rawString(start, end);
      if (prefix === 'u8') return end;
    }
    if (first === CAPITAL_P && INTTYPES_MACRO.test(text.slice(start, end)))
      this.#string(start, `<${text.slice(start, end)}>`);
    else this.#sink.word(start, end);
    return end;
  }

  #quoted(start: number, quote: number): number {
    const text = this.#text;
    const end = char.findUnescaped(text, start + 1, quote, char.NEWLINE);
    const isString = quote === char.DOUBLE_QUOTE;
    if (isString && !(this.#skipper && this.#calls.isIdle()))
      this.#string(start, unescapeC(text.slice(start + 1, end)));
    else this.#sink.other();
    if (text.charCodeAt(end) === quote) return end + 1;
    this.#warnUnterminated(start, isString ? 'string literal' : 'character constant');
    return end;
  }

  #rawString(start: number, quote: number): number {
    const text = this.#text;
    const body = char.endOfMatch(RAW_OPENING, text, quote);
    if (body === quote) {
      this.#sink.word(start, quote);
      return quote;
    }
    const closing = `)${text.slice(quote + 1, body - 1)}"`;
    const end = text.indexOf(closing, body);
    if (end < 0) this.#warnUnterminated(start, 'raw string literal');
    // GNU takes no raw string of wide characters.
    else if (/^[uUL]R/.test(text.slice(start, quote))) this.#sink.other();
    else this.#string(start, text.slice(body, end));
    return end < 0 ? text.length : end + closing.length;
  }

  #string(start: number, text: string): void {
    // GNU puts a string that directly follows a backslash and a newline on the line of the backslash.
    const before = this.#text.charCodeAt(start - 1);
    const isApart = char.isWordCharacter(before) || char.isBlank(before);
    const line = this.#lineAt(start) - (isApart ? 0 : this.#lines.joinsAt(start));
    this.#sink.string({ text, file: this.#file, line, comments: this.#scan.comments.chain });
  }

  #blockComment(start: number): number {
    const end = this.#text.indexOf('*/', start);
    if (end < 0) return this.#text.length;
    this.#scan.comments.add(this.#text.slice(start, end), end);
    return end + 2;
  }

  #lineComment(start: number): number {
    const end = endOfLine(this.#text, start);
    this.#scan.comments.add(this.#text.slice(start, end), end);
    return end;
  }

  #startDirective(start: number): number {
    const body = char.endOfMatch(DEFINE, this.#text, start);
    if (body > start) {
      this.#sink.other();
      return body;
    }
    this.#directive = start;
    this.#sink = IGNORE;
    return start;
  }

  #endLine(at: number): void {
    this.#atLineStart = true;
    if (this.#directive < 0) return this.#scan.comments.endLine(this.#lastCode);
    const [, line, file] = LINE_DIRECTIVE.exec(this.#text.slice(this.#directive, at)) ?? [];
    if (file !== undefined) {
      this.#file = unescapeC(file);
      this.#lineShift = Number(line) - this.#lines.at(at) - 1;
    }
    this.#directive = -1;
    this.#sink = this.#code;
    this.#scan.comments.clear();
  }

  #lineAt(offset: number): number {
    return this.#lines.at(offset) + this.#lineShift;
  }

  #warnUnterminated(at: number, what: string): void {
    const place = { file: this.#file, line: this.#lineAt(at) };
    this.#scan.warn({ ...place, code: 'unterminated-string', message: `unterminated ${what}` });
  }
}

export function scanC(text: string, scan: Scan, isCxx: boolean): void {
  new CScanner(text, scan, isCxx).run();
}
