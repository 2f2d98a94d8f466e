import { CONTROL_ESCAPES, fail } from '@msgkit/catalog-core';

const BLANKS = /[ \t\r\n\f\x08]+/y;
const SPACES = / +/y;
const LINE_COMMENT = /\/\/[^\n]*/y;
const BLOCK_COMMENT = /\/\*.*?\*\//sy;
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"/sy;
const WORD = /[\w!#$%&*+\-./:?@^|~]+/y;

export interface Comment {
  readonly block: boolean;
  /** Without their blanks at either end. */
  readonly lines: readonly string[];
}

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(
      /\\(?:([0-7]{1,3})|[uU]([\da-fA-F]{0,4})|(.))/gs,
      (_, octal?: string, hex?: string, other?: string) => {
        if (other !== undefined) return CONTROL_ESCAPES[other] ?? other;
        return String.fromCharCode(
          octal === undefined ? Number.parseInt(`0${hex}`, 16) : Number.parseInt(octal, 8),
        );
      },
    );
}

function commentLines(text: string): string[] {
  return text.split('\n').map((line) => line.replace(/^[ \t]+|(?<![ \t\r])[ \t\r]+$/g, ''));
}

/** The tokens of a .strings file. */
export class Scanner {
  line = 1;
  readonly #text: string;
  readonly #file: string | undefined;
  #at = 0;

  constructor(text: string, file: string | undefined) {
    this.#text = text;
    this.#file = file;
  }

  get ended(): boolean {
    return this.#at >= this.#text.length;
  }

  fail(message: string, line = this.line): never {
    return fail('syntax-error', message, { file: this.#file, line });
  }

  /** Steps over `character` if it comes next. */
  accept(character: string): boolean {
    const found = this.#text[this.#at] === character;
    if (found) this.#at++;
    return found;
  }

  /** Steps over blanks and comments, and returns the comments. */
  comments(): Comment[] {
    const comments: Comment[] = [];
    for (;;) {
      this.#match(BLANKS);
      const comment = this.commentOnThisLine();
      if (!comment) return comments;
      comments.push(comment);
    }
  }

  commentOnThisLine(): Comment | undefined {
    this.#match(SPACES);
    const rest = this.#match(LINE_COMMENT);
    if (rest !== undefined) return { block: false, lines: commentLines(rest.slice(2)) };
    if (!this.#text.startsWith('/*', this.#at)) return undefined;
    const block = this.#match(BLOCK_COMMENT) ?? this.fail('this comment is never closed');
    return { block: true, lines: commentLines(block.slice(1, -1).replace(/^\*+|(?<!\*)\*+$/g, '')) };
  }

  /** The text of a string in quotes, if one comes next. */
  quoted(): string | undefined {
    const literal = this.#match(QUOTED);
    return literal === undefined ? undefined : unquote(literal);
  }

  /** A string in quotes or a bare word. */
  string(role: string): string {
    const text = this.quoted() ?? this.#match(WORD);
    if (text !== undefined) return text;
    if (this.ended) this.fail('unterminated key/value pair');
    const next = String.fromCodePoint(this.#text.codePointAt(this.#at) ?? 0);
    return this.fail(
      next === '"'
        ? 'unterminated string'
        : `syntax error, expected ${role} but found ${JSON.stringify(next)}`,
    );
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text)?.[0];
    if (match === undefined) return undefined;
    this.#at += match.length;
    for (let end = match.indexOf('\n'); end >= 0; end = match.indexOf('\n', end + 1)) this.line++;
    return match;
  }
}
