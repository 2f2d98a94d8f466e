import { CallTracker } from '../core/call-tracker.js';
import * as char from '../core/characters.js';
import { StringJoiner } from '../core/joiner.js';
import { endOfLine, Lines, withLineFeeds } from '../core/lines.js';
import type { Scan } from '../core/scan.js';
import { Skipper } from '../core/skipper.js';
import { unescapePython, type Prefix } from './escapes.js';

const PREFIX = /^(?:r|u|ur)$/i;

const PLAIN = /[^"'#]*/y;

const PARENTHESIS_ON_NEXT_LINE = /[ \t\f]*(?:#.*)?\n(?:\s|#.*\n)*\(/y;

/** Skipping loses count of brackets, and only inside them is a name called by a parenthesis on the next line. */
function skipperFor(text: string, names: RegExp | undefined): Skipper | undefined {
  const skipper = names && new Skipper(text, names, PLAIN);
  const needsDepth = skipper?.nameEnds.some(
    (end) => char.endOfMatch(PARENTHESIS_ON_NEXT_LINE, text, end) > end,
  );
  return needsDepth ? undefined : skipper;
}

/** Splits Python into the tokens that matter for finding calls. */
class PythonScanner {
  readonly #scan: Scan;
  readonly #text: string;
  readonly #lines: Lines;
  readonly #calls: CallTracker;
  readonly #skipper: Skipper | undefined;
  readonly #sink: StringJoiner;
  /** How many brackets are open. Outside all of them, the end of a line ends a statement. */
  #depth = 0;
  #lastCode = -1;

  constructor(text: string, scan: Scan) {
    this.#scan = scan;
    this.#text = text;
    this.#lines = new Lines(text);
    scan.comments.startFile(this.#lines);
    this.#calls = new CallTracker(scan, text);
    this.#sink = new StringJoiner(this.#calls, 'both');
    this.#skipper = skipperFor(text, scan.names);
  }

  run(): void {
    const text = this.#text;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (char.isBlank(code)) at++;
      else if (code === char.NEWLINE) {
        this.#scan.comments.endLine(this.#lastCode);
        if (this.#depth === 0) this.#sink.other();
        at++;
      } else if (code === char.HASH) {
        const end = endOfLine(text, at);
        this.#scan.comments.add(text.slice(at + 1, end), end);
        at = end;
      } else if (code === char.BACKSLASH && text.charCodeAt(at + 1) === char.NEWLINE) at += 2;
      else {
        this.#lastCode = at;
        at = this.#token(at, code);
        if (this.#calls.allowsSkip()) at = this.#skip(at);
      }
    }
    this.#sink.end();
  }

  #skip(at: number): number {
    const next = this.#skipper?.skip(at) ?? at;
    if (next > at) {
      this.#sink.other();
      this.#depth = 0;
    }
    return next;
  }

  #token(at: number, code: number): number {
    if (char.isWordCharacter(code)) return this.#word(at);
    if (code === char.DOUBLE_QUOTE || code === char.APOSTROPHE) return this.#string(at, '');
    if (code === char.OPEN_PAREN || code === char.OPEN_BRACKET || code === char.OPEN_BRACE) this.#open(code);
    else if (code === char.CLOSE_PAREN || code === char.CLOSE_BRACKET || code === char.CLOSE_BRACE)
      this.#close(code);
    else if (code === char.COMMA) this.#sink.comma();
    else if (code === char.PLUS) this.#sink.plus();
    else this.#sink.other();
    return at + 1;
  }

  /** Braces let a statement go on over several lines, but GNU does not see that they group arguments. */
  #open(code: number): void {
    this.#depth++;
    if (code === char.OPEN_BRACE) this.#sink.other();
    else this.#sink.open(code === char.OPEN_PAREN ? char.CLOSE_PAREN : char.CLOSE_BRACKET);
  }

  #close(code: number): void {
    if (this.#depth > 0) this.#depth--;
    this.#sink.close(code);
  }

  #word(start: number): number {
    const text = this.#text;
    const end = char.endOfWord(text, start + 1);
    const next = text.charCodeAt(end);
    if ((next === char.DOUBLE_QUOTE || next === char.APOSTROPHE) && PREFIX.test(text.slice(start, end)))
      return this.#string(end, text.slice(start, end).toLowerCase() as Prefix);
    this.#sink.word(start, end);
    return end;
  }

  /** GNU puts a string that directly follows a backslash and a newline on the line of the backslash. */
  #beforeContinuations(start: number): number {
    let at = start;
    while (this.#text.endsWith('\\\n', at)) at -= 2;
    return char.isWordCharacter(this.#text.charCodeAt(at - 1)) ? start : at;
  }

  #string(start: number, prefix: Prefix): number {
    const text = this.#text;
    const quote = text.charCodeAt(start);
    const isTriple = text.charCodeAt(start + 1) === quote && text.charCodeAt(start + 2) === quote;
    const width = isTriple ? 3 : 1;
    let end = char.findUnescaped(text, start + width, quote, isTriple ? quote : char.NEWLINE);
    while (
      isTriple &&
      end < text.length &&
      (text.charCodeAt(end + 1) !== quote || text.charCodeAt(end + 2) !== quote)
    )
      end = char.findUnescaped(text, end + 1, quote);

    if (this.#skipper && this.#calls.isIdle()) this.#sink.other();
    else this.#offer(text.slice(start + width, end), start - prefix.length, prefix);
    if (text.charCodeAt(end) === quote) return end + width;
    const place = { file: this.#scan.file, line: this.#lines.at(start) };
    this.#scan.warn({ ...place, code: 'unterminated-string', message: 'unterminated string' });
    return end;
  }

  #offer(body: string, start: number, prefix: Prefix): void {
    const { file } = this.#scan;
    const line = this.#lines.at(this.#beforeContinuations(start));
    const value = unescapePython(body, prefix, (escape) =>
      this.#scan.warn({ file, line, code: 'unknown-character', message: `${escape} is left as it stands` }),
    );
    this.#sink.string({ text: value, file, line, comments: this.#scan.comments.chain });
  }
}

export function scanPython(text: string, scan: Scan): void {
  new PythonScanner(withLineFeeds(text), scan).run();
}
