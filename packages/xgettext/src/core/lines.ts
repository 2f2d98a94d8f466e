/** Turns offsets into line numbers. Scanners ask in nearly rising order, so a cursor makes the whole pass linear. */
export class Lines {
  readonly #text: string;
  readonly #joins: readonly number[];
  #line = 1;
  #start = 0;
  #end: number;
  #joinsPassed = 0;

  /** `joins` are the rising offsets at which a line break was taken out of the text, and still counts. */
  constructor(text: string, joins: readonly number[] = []) {
    this.#text = text;
    this.#joins = joins;
    this.#end = endOfLine(text, 0);
  }

  at(offset: number): number {
    while (offset > this.#end && this.#end < this.#text.length) {
      this.#start = this.#end + 1;
      this.#end = endOfLine(this.#text, this.#start);
      this.#line++;
    }
    while (offset < this.#start) {
      this.#end = this.#start - 1;
      this.#start = this.#end === 0 ? 0 : this.#text.lastIndexOf('\n', this.#end - 1) + 1;
      this.#line--;
    }
    const joins = this.#joins;
    while (this.#joinsPassed < joins.length && (joins[this.#joinsPassed] ?? 0) <= offset) this.#joinsPassed++;
    while (this.#joinsPassed > 0 && (joins[this.#joinsPassed - 1] ?? 0) > offset) this.#joinsPassed--;
    return this.#line + this.#joinsPassed;
  }

  /** How many line breaks were taken out right before an offset. */
  joinsAt(offset: number): number {
    this.at(offset);
    let count = 0;
    while (count < this.#joinsPassed && this.#joins[this.#joinsPassed - count - 1] === offset) count++;
    return count;
  }
}

/** The offset of the next newline, or the length of the text. */
export function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The text with CRLF and CR line ends turned into LF. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
