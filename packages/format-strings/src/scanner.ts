/** A directive, as UTF-16 offsets with the end exclusive. */
export interface DirectiveSpan {
  readonly start: number;
  readonly end: number;
  /** False for the directive at which a string turns invalid. Its span ends with the offending character. */
  readonly valid: boolean;
}

/** Ends the scan of a string that is not a format string. The message says why. */
export class InvalidFormat extends Error {}

/** Ends the scan of a string that would take too much time or memory to judge. */
export class TooComplex extends Error {}

/** How deep directives may nest. It keeps recursion far from the end of the stack. */
const MAX_DEPTH = 100;

/** What GNU, which reads bytes, takes where a directive holds a character of the writer's choice. */
export const ONE_BYTE = /[\0-\x7f]/y;

export function isDigit(char: string): boolean {
  return char >= '0' && char <= '9';
}

/** Whether `char` is one of `chars`. The empty string, which stands for the end of the text, never is. */
export function isOneOf(char: string, chars: string): boolean {
  return char !== '' && chars.includes(char);
}

/** The value of decimal digits. It wraps around at 32 bits, as in GNU. */
export function wrapNumber(digits: string): number {
  let value = 0;
  for (const digit of digits) value = (value * 10 + Number(digit)) >>> 0;
  return value;
}

/** A cursor over a format string, which records the directives that it passes. */
export class Scanner {
  readonly text: string;
  /** Whether the text is a translation, where C allows the `I` flag. */
  readonly translated: boolean;
  readonly spans: DirectiveSpan[] = [];
  at = 0;
  /** How many directives have begun. */
  directives = 0;
  /** Where the current directive began, or -1 between directives. */
  start = -1;
  /** Set when a directive is valid, but more likely so by chance than by design. */
  unlikely = false;

  constructor(text: string, translated: boolean) {
    this.text = text;
    this.translated = translated;
  }

  /** Moves past the next `marker`, if there is one, and begins a directive at it. */
  open(marker: string): boolean {
    const start = this.text.indexOf(marker, this.at);
    if (start < 0) return false;
    this.start = start;
    this.at = start + marker.length;
    this.directives++;
    return true;
  }

  /** Ends the current directive at the cursor. */
  close(): void {
    this.spans.push({ start: this.start, end: this.at, valid: true });
    this.start = -1;
  }

  /** Takes back the current directive, which turned out to be plain text. */
  cancel(): void {
    this.start = -1;
    this.directives--;
  }

  /** Calls `read` for each directive, with the cursor just past its `marker`. */
  eachDirective(marker: string, read: () => void): void {
    while (this.open(marker)) {
      read();
      this.close();
    }
  }

  /** Takes each `marker` that a sticky pattern follows for a directive, and returns what the pattern matched. */
  matchDirectives(marker: string, pattern: RegExp): string[] {
    const matches: string[] = [];
    while (this.open(marker)) {
      const matched = this.match(pattern);
      if (matched === '') this.cancel();
      else {
        matches.push(matched);
        this.close();
      }
    }
    return matches;
  }

  /** The character at the cursor, or an empty string past the end. */
  peek(): string {
    return this.text.charAt(this.at);
  }

  /** Consumes the next character if it is one of `chars`, and returns what it consumed. */
  accept(chars: string): string {
    const char = this.peek();
    if (!isOneOf(char, chars)) return '';
    this.at++;
    return char;
  }

  /** Consumes a run of `chars`, and returns it. */
  acceptRun(chars: string): string {
    const from = this.at;
    while (isOneOf(this.peek(), chars)) this.at++;
    return this.text.slice(from, this.at);
  }

  /** Consumes what a sticky pattern matches at the cursor, and returns it. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const matched = pattern.exec(this.text)?.[0] ?? '';
    this.at += matched.length;
    return matched;
  }

  /** Consumes a decimal number. */
  number(): number | undefined {
    return isDigit(this.peek()) ? wrapNumber(this.acceptRun('0123456789')) : undefined;
  }

  /** Consumes a number with `terminator` after it, such as `2$`, or else nothing. */
  numberBefore(terminator: string): number | undefined {
    const from = this.at;
    const value = this.number();
    if (value !== undefined && this.accept(terminator)) return value;
    this.at = from;
    return undefined;
  }

  /** Gives up on the string. */
  reject(reason: string): never {
    if (this.start < 0) throw new InvalidFormat(reason);
    this.spans.push({ start: this.start, end: this.#endOfCharacter(), valid: false });
    throw new InvalidFormat(`in directive number ${this.directives}, ${reason}`);
  }

  /** Gives up because the character at the cursor is not `expected`, or because the string ends there. */
  unexpected(expected = 'a valid conversion specifier'): never {
    const char = this.text.slice(this.at, this.#endOfCharacter());
    if (char === '') this.reject('the string ends in the middle of the directive');
    this.reject(`the character '${JSON.stringify(char).slice(1, -1)}' is not ${expected}`);
  }

  /** Gives up on the string without a verdict. */
  abandon(reason: string): never {
    throw new TooComplex(reason);
  }

  /** Gives up without a verdict if directives nest too deep. */
  limitDepth(depth: number): void {
    if (depth > MAX_DEPTH) this.abandon(`its directives nest more than ${MAX_DEPTH} deep`);
  }

  #endOfCharacter(): number {
    const units = (this.text.codePointAt(this.at) ?? 0) > 0xffff ? 2 : 1;
    return Math.min(this.at + units, this.text.length);
  }
}
