import type { Lines } from './lines.js';

/** The comments before a string, last first. Strings share the links, so taking a snapshot costs nothing. */
export interface CommentChain {
  /** What stands between the comment's delimiters. */
  readonly text: string;
  readonly previous: CommentChain | undefined;
}

/** The comments that the next string would get. They last until a later line with code on it has ended. */
export class PendingComments {
  chain: CommentChain | undefined;
  #lines: Lines | undefined;
  /** The line of the last comment. */
  #line = 0;

  /** As in GNU, the comments at the end of one file are still pending at the start of the next. */
  startFile(lines: Lines): void {
    this.#lines = lines;
    this.#line = 0;
  }

  /** Adds a comment, which counts as standing on the line of `offset`. */
  add(text: string, offset: number): void {
    this.chain = { text, previous: this.chain };
    this.#line = this.#lines?.at(offset) ?? 0;
  }

  /** Marks the end of a line. `lastCode` is the offset of the last token so far, or -1. */
  endLine(lastCode: number): void {
    if (this.chain && lastCode >= 0 && this.#line < (this.#lines?.at(lastCode) ?? 0)) this.clear();
  }

  clear(): void {
    this.chain = undefined;
  }
}

function trimBlanks(line: string): string {
  const isBlankAt = (at: number): boolean => line[at] === ' ' || line[at] === '\t';
  let start = 0;
  let end = line.length;
  while (isBlankAt(start)) start++;
  while (end > start && isBlankAt(end - 1)) end--;
  return line.slice(start, end);
}

/** The lines of the comments in their order, without the blanks around each. */
export function commentLines(chain: CommentChain | undefined): string[] {
  const texts: string[] = [];
  for (let link = chain; link; link = link.previous) texts.push(link.text);
  return texts.reverse().flatMap((text) => text.split('\n').map(trimBlanks));
}
