// Splits Tcl text into commands and words by the rules of the Tcl(n) manual page. Nothing is ever evaluated.
import { CONTROL_ESCAPES, fail } from '@msgkit/catalog-core';

export interface TclCommand {
  readonly words: readonly string[];
  readonly line: number;
}

const ESCAPE =
  /\\(?:x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U0{0,2}(?:10|0?[\da-fA-F]?)[\da-fA-F]{1,4}|[0-3]?[0-7]{1,2}|\n[ \t]*|[^])/y;
const SUBSTITUTION = /\[|\$(?:[\w{(]|::)/y;

function unescape(escape: string): string {
  const body = escape.slice(1);
  if (body.startsWith('\n')) return ' ';
  if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
  return body.length > 1
    ? String.fromCodePoint(parseInt(body.slice(1), 16))
    : (CONTROL_ESCAPES[body] ?? body);
}

export class TclScanner {
  readonly #text: string;
  readonly #file: string | undefined;
  #at = 0;
  #line: number;

  constructor(text: string, file: string | undefined, line = 1) {
    this.#text = text;
    this.#file = file;
    this.#line = line;
  }

  /** The text as a script. */
  commands(): TclCommand[] {
    const commands: TclCommand[] = [];
    while (this.#at < this.#text.length) {
      if (this.#take(/[\s;]+|#(?:\\\n|[^\n])*/y) !== undefined) continue;
      const line = this.#line;
      const words: string[] = [];
      do words.push(this.#word(/[\s;]|\\\n|$/y, true));
      while (this.#skipSpaces());
      commands.push({ words, line });
    }
    return commands;
  }

  /** The text as a list, in which `$` and `[` mean nothing. */
  list(): string[] {
    const items: string[] = [];
    for (this.#take(/\s+/y); this.#at < this.#text.length; this.#take(/\s+/y))
      items.push(this.#word(/\s|$/y, false));
    return items;
  }

  /** Says whether the command goes on. */
  #skipSpaces(): boolean {
    this.#take(/(?:[^\S\n]|\\\n)+/y);
    return !this.#sees(/[\n;]|$/y);
  }

  #word(end: RegExp, inScript: boolean): string {
    const opener = this.#take(/["{]/y);
    if (opener === undefined) return this.#textUntil(end, inScript);
    const line = this.#line;
    const word = opener === '{' ? this.#braced() : this.#textUntil(/"|$/y, inScript);
    if (this.#take(/["}]/y) === undefined) this.#fail(`this ${opener} is never closed`, line);
    return this.#sees(end) ? word : this.#fail('extra characters after the end of a word');
  }

  #textUntil(end: RegExp, inScript: boolean): string {
    let text = '';
    while (!this.#sees(end)) {
      if (inScript && this.#sees(SUBSTITUTION))
        this.#fail('a $variable or [command] would have to be evaluated, which msgunfmt never does');
      const escape = this.#take(ESCAPE);
      text += escape === undefined ? this.#take(/[^\s"$;[\\]+|[^]/y) : unescape(escape);
    }
    return text;
  }

  #braced(): string {
    let text = '';
    for (let depth = 0; depth > 0 || !this.#sees(/\}/y);) {
      const piece = this.#take(/\\\n[ \t]*|\\[^]|[^\\{}]+|[^]/y);
      if (piece === undefined) break;
      depth += Number(piece === '{') - Number(piece === '}');
      text += piece.startsWith('\\\n') ? ' ' : piece;
    }
    return text;
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    return pattern.test(this.#text);
  }

  #take(pattern: RegExp): string | undefined {
    if (!this.#sees(pattern)) return undefined;
    const taken = this.#text.slice(this.#at, pattern.lastIndex);
    this.#at = pattern.lastIndex;
    if (taken.includes('\n')) this.#line += taken.split('\n').length - 1;
    return taken;
  }

  #fail(message: string, line = this.#line): never {
    return fail('invalid-tcl', message, { file: this.#file, line });
  }
}
