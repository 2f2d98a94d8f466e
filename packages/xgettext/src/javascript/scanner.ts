import { CallTracker } from '../core/call-tracker.js';
import * as char from '../core/characters.js';
import { StringJoiner } from '../core/joiner.js';
import { endOfLine, Lines } from '../core/lines.js';
import type { Scan } from '../core/scan.js';
import { readBracedEscape, unescapeJavaScript } from './escapes.js';

const TEMPLATE_TEXT = /[^`\\$]*/y;
const REGEXP_TEXT = /[^/\\]*/y;
const TYPE_ARGUMENTS = /<[\w\s,.|&<>[\]]{1,200}>(?=\()/y;
/** The comments and the like of E4X, by their openings. */
const MARKUP = { '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>' };

/** What the last token was, as far as that decides the meaning of a slash, an angle bracket or a backquote. */
type Last = 'word' | 'value' | 'operator';

/** What is open around the current token: a block or object, the `${` of a template, or a JSX element. */
type Nesting = 'brace' | 'substitution' | 'element';

/** Splits JavaScript into the tokens that matter for finding calls, with GNU's guesses at what needs a parser. */
export class JavaScriptScanner {
  /** Whether a `</` stood outside strings and comments, which is a sign of JSX. */
  sawEndTag = false;
  readonly #scan: Scan;
  readonly #text: string;
  readonly #lines: Lines;
  readonly #calls: CallTracker;
  readonly #sink: StringJoiner;
  readonly #salvages: boolean;
  readonly #nesting: Nesting[] = [];
  #last: Last = 'operator';
  #lastCode = -1;
  #inEndTag = false;
  /** The last run of block comments and continued lines. GNU puts a token that touches it on the run's first line. */
  #skipped = { start: 0, end: 0 };

  /** To `salvage` is to read what the parser gave up on. There is no output of GNU's to match, so it guesses better. */
  constructor(text: string, scan: Scan, mode: 'gnu' | 'salvage' = 'gnu') {
    this.#salvages = mode === 'salvage';
    this.#scan = scan;
    this.#text = text;
    this.#lines = new Lines(text);
    scan.comments.startFile(this.#lines);
    this.#calls = new CallTracker(scan, text);
    this.#sink = new StringJoiner(this.#calls, 'plus');
  }

  run(): this {
    const text = this.#text;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (char.isBlank(code)) at++;
      else if (code === char.NEWLINE) {
        this.#scan.comments.endLine(this.#lastCode);
        at++;
      } else if (code === char.SLASH && text.charCodeAt(at + 1) === char.STAR) {
        const end = text.indexOf('*/', at + 2);
        at = this.#skip(at, end < 0 ? text.length : this.#comment(at + 2, end) + 2);
      } else if (code === char.SLASH && text.charCodeAt(at + 1) === char.SLASH) {
        const isUrl = this.#salvages && text[at - 1] === ':';
        at = isUrl ? at + 2 : this.#comment(at + 2, endOfLine(text, at));
      } else if (code === char.BACKSLASH && text.charCodeAt(at + 1) === char.NEWLINE)
        at = this.#skip(at, at + 2);
      else {
        this.#lastCode = at === this.#skipped.end ? this.#skipped.start : at;
        at = this.#token(at, code);
      }
    }
    this.#sink.end();
    return this;
  }

  #skip(start: number, end: number): number {
    this.#skipped = { start: this.#skipped.end === start ? this.#skipped.start : start, end };
    return end;
  }

  #comment(start: number, end: number): number {
    // Unlike in C, GNU measures the reach of a comment from its first line.
    this.#scan.comments.add(this.#text.slice(start, end), start);
    return end;
  }

  #token(at: number, code: number): number {
    const last = this.#last;
    this.#last = 'operator';
    if (char.isWordCharacter(code) || (code === char.DOT && char.isDigit(this.#text.charCodeAt(at + 1))))
      return this.#word(at);
    if (code === char.DOUBLE_QUOTE || code === char.APOSTROPHE) return this.#quoted(at, code);
    if (code === char.BACKQUOTE) return this.#template(at + 1, last !== 'word');
    if (code === char.CLOSE_BRACE) return this.#closeBrace(at + 1);
    if (code === char.SLASH) return this.#slash(at + 1, last);
    if (code === char.LESS_THAN) return this.#lessThan(at, last);
    if (code === char.GREATER_THAN && this.#nesting.at(-1) === 'element') return this.#endTag(at + 1);

    if (code === char.OPEN_BRACE) this.#nesting.push('brace');
    if (code === char.OPEN_PAREN) this.#sink.open(char.CLOSE_PAREN);
    else if (code === char.OPEN_BRACKET) this.#sink.open(char.CLOSE_BRACKET);
    else if (code === char.OPEN_BRACE) this.#sink.open(char.CLOSE_BRACE);
    else if (code === char.CLOSE_PAREN || code === char.CLOSE_BRACKET) {
      this.#sink.close(code);
      this.#last = 'value';
    } else if (code === char.COMMA) this.#sink.comma();
    else if (code === char.PLUS) this.#sink.plus();
    else this.#sink.other();
    return at + 1;
  }

  #word(start: number): number {
    const text = this.#text;
    const end = char.endOfWord(text, start + 1);
    const length = end - start;
    if (
      (length === 6 && text.startsWith('return', start)) ||
      (length === 4 && text.startsWith('else', start))
    ) {
      this.#sink.other();
    } else {
      this.#sink.word(start, end);
      this.#last = 'word';
    }
    return end;
  }

  #quoted(start: number, quote: number): number {
    const end = char.findUnescaped(this.#text, start + 1, quote, char.NEWLINE);
    const isClosed = this.#text.charCodeAt(end) === quote;
    // In the text of an element, this is an apostrophe.
    if (this.#salvages && (!isClosed || char.isWordCharacter(this.#text.charCodeAt(start - 1))))
      return start + 1;
    this.#string(start + 1, end);
    if (isClosed) return end + 1;
    this.#warn(start, 'unterminated-string', 'unterminated string');
    return end;
  }

  #string(start: number, end: number): void {
    const text = unescapeJavaScript(this.#text.slice(start, end).replaceAll('\r\n', '\n'), (escape) => {
      if (this.#salvages) return readBracedEscape(escape);
      if (this.#calls.awaitsMessage())
        this.#warn(
          start,
          'misread-escape',
          `${escape} is read without its backslash, as GNU does; use --language=JSX`,
        );
      return escape.slice(1);
    });
    const line = this.#lines.at(this.#lastCode);
    this.#sink.string({ text, file: this.#scan.file, line, comments: this.#scan.comments.chain });
    this.#last = 'value';
  }

  /** Reads template text up to its end or a substitution. Only a whole template without a tag is a string. */
  #template(start: number, mayBeString: boolean): number {
    const text = this.#text;
    let end = char.endOfMatch(TEMPLATE_TEXT, text, start);
    while (end < text.length && text[end] !== '`' && !text.startsWith('${', end))
      end = char.endOfMatch(TEMPLATE_TEXT, text, Math.min(end + (text[end] === '$' ? 1 : 2), text.length));

    if (text[end] === '$') {
      this.#sink.other();
      if (mayBeString && this.#calls.awaitsMessage())
        this.#warn(
          start,
          'not-extracted',
          'cannot extract a message from a template literal with a substitution',
        );
      this.#nesting.push('substitution');
      return end + 2;
    }
    if (mayBeString) this.#string(start, end);
    else this.#sink.other();
    this.#last = 'value';
    return end + 1;
  }

  #closeBrace(next: number): number {
    const closed = this.#nesting.pop();
    if (closed === 'substitution') return this.#template(next, false);
    this.#sink.close(char.CLOSE_BRACE);
    this.#last = 'value';
    return next;
  }

  #slash(next: number, last: Last): number {
    const text = this.#text;
    if (this.#nesting.at(-1) === 'element' && text[next] === '>') return this.#endElement(next + 1);
    this.#sink.other();
    if (last !== 'operator' || (this.#salvages && text[next] === '>')) return next;
    let end = char.endOfMatch(REGEXP_TEXT, text, next);
    while (text[end] === '\\') end = char.endOfMatch(REGEXP_TEXT, text, Math.min(end + 2, text.length));
    if (this.#salvages && end >= endOfLine(text, next)) return next;
    if (end >= text.length) this.#warn(next, 'unterminated-regexp', 'unterminated regular expression');
    this.#last = 'value';
    return /[gim]/.test(text.charAt(end + 1)) ? end + 2 : end + 1;
  }

  #lessThan(at: number, last: Last): number {
    const text = this.#text;
    const inElement = this.#nesting.at(-1) === 'element';
    const afterTypes = this.#salvages && last === 'word' ? char.endOfMatch(TYPE_ARGUMENTS, text, at) : at;
    if (afterTypes > at) return afterTypes;
    this.#sink.other();
    // GNU sees the start of an element in `a << 2` and `i++ < n`, and can then lose the rest of the file.
    if (/[<=\s]/.test(text.charAt(at + 1))) return at + (text[at + 1] === '<' ? 2 : 1);
    if (text[at + 1] === '/') this.sawEndTag = true;
    if (this.#salvages) return at + (text[at + 1] === '/' ? 2 : 1);
    if (last !== 'operator' && !inElement) return at + 1;
    for (const [opening, closing] of Object.entries(MARKUP)) {
      if (!text.startsWith(opening, at)) continue;
      const end = text.indexOf(closing, at + opening.length);
      return end < 0 ? text.length : end + closing.length;
    }
    this.#inEndTag = text[at + 1] === '/';
    if (!this.#inEndTag) this.#nesting.push('element');
    return at + (this.#inEndTag ? 2 : 1);
  }

  /** The content of an element is like that of brackets: its commas are not those of a call around it. */
  #endTag(next: number): number {
    if (!this.#inEndTag) {
      this.#sink.open(char.LESS_THAN);
      return next;
    }
    this.#sink.close(char.LESS_THAN);
    return this.#endElement(next);
  }

  #endElement(next: number): number {
    this.#nesting.pop();
    this.#sink.other();
    this.#last = 'value';

    return next;
  }

  #warn(at: number, code: string, message: string): void {
    this.#scan.warn({ file: this.#scan.file, line: this.#lines.at(at), code, message });
  }
}
