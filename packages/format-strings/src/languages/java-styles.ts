// The small languages inside a directive of java.text.MessageFormat: DecimalFormat and ChoiceFormat patterns.
import { isOneOf, type Scanner } from '../scanner.js';

const UNICODE_ESCAPE = /\\u[\da-fA-F]{4}/;

/** A cursor over text in which 'quotes' make syntax plain, and two quotes stand for one. It never rests on a quoting quote. */
export class QuotedText {
  readonly #text: string;
  #quoted = false;
  at = 0;

  constructor(text: string) {
    this.#text = text;
    this.moveTo(0);
  }

  get ended(): boolean {
    return this.at >= this.#text.length;
  }

  moveTo(at: number): void {
    this.at = at;
    if (this.#text[at] === "'" && this.#text[++this.at] !== "'") this.#quoted = !this.#quoted;
  }

  /** Whether the cursor is on one of `chars`, outside quotes. */
  isAt(chars: string): boolean {
    return !this.#quoted && isOneOf(this.#text.charAt(this.at), chars);
  }

  /** Consumes the text up to the next of `chars` outside quotes, and returns it without its quotes. */
  readTo(chars: string, escapes = false): string {
    let plain = '';
    while (!this.ended && !this.isAt(chars)) {
      const char = this.#text.charAt(this.at);
      plain += char;
      this.moveTo(this.at + (escapes && char === '\\' ? this.#escapeLength() : 1));
    }
    return plain;
  }

  /** Moves to the next of `chars` outside quotes, and tells whether there is one. */
  skipTo(chars: string, escapes = false): boolean {
    this.readTo(chars, escapes);
    return !this.ended;
  }

  /** Consumes the character at the cursor, and returns it. */
  next(): string {
    const char = this.#text.charAt(this.at);
    this.moveTo(this.at + 1);
    return char;
  }

  #escapeLength(): number {
    return UNICODE_ESCAPE.test(this.#text.slice(this.at, this.at + 6)) ? 6 : 2;
  }
}

/** A named style, or patterns between semicolons, each with a digit sign. Java knows two, but GNU takes any number. */
export function isNumberStyle(style: string): boolean {
  if (['currency', 'percent', 'integer'].includes(style)) return true;
  const text = new QuotedText(style);
  do {
    if (!text.skipTo('0#', true)) return false;
  } while (text.skipTo(';', true));
  return true;
}

/** The messages of a pattern such as `0#none|1#one|1<{0} files`, without their quotes. */
export function readChoices(scanner: Scanner, style: string): string[] {
  const messages: string[] = [];
  // GNU knows the third separator, ≤, only in its escaped form.
  const pattern = style.replace(/\\(?:u2264|.)/gs, (escape) => (escape.length > 2 ? '<' : escape));
  for (const text = new QuotedText(pattern); !text.ended; text.next()) {
    const limit = text.readTo('<#|', true);
    // Java ignores a limit with nothing after it.
    if (text.ended) break;
    if (limit === '') scanner.reject('a choice contains no number');
    if (text.next() === '|') scanner.reject("a choice contains a number that is not followed by '<' or '#'");
    messages.push(text.readTo('|'));
  }
  return messages;
}
