import type { Comment } from '@babel/types';
import type { PendingComments } from '../core/comments.js';
import type { Lines } from '../core/lines.js';

/** A brace that only wraps a comment in JSX, a comma or a semicolon is no code that a comment would be about. */
const CODE_OR_NEWLINE = /\n|[^\s{},;]/g;

/** Plays the comments that a parser found to `PendingComments`, in step with a walk over the tree. */
export class CommentFeed {
  readonly #text: string;
  readonly #comments: readonly Comment[];
  readonly #pending: PendingComments;
  #next = 0;
  #offset = 0;
  #lastCode = -1;

  constructor(text: string, lines: Lines, comments: readonly Comment[], pending: PendingComments) {
    this.#text = text;
    this.#comments = comments;
    this.#pending = pending;
    pending.startFile(lines);
    pending.clear();
  }

  advanceTo(offset: number): void {
    for (let comment = this.#comments[this.#next]; comment; comment = this.#comments[++this.#next]) {
      const { start = 0, end = 0, value } = comment;
      if (start >= offset) break;
      this.#passCode(start);
      this.#pending.add(value, end);
      this.#offset = end;
    }
    this.#passCode(offset);
  }

  #passCode(end: number): void {
    if (end <= this.#offset) return;
    for (const { 0: found, index } of this.#text.slice(this.#offset, end).matchAll(CODE_OR_NEWLINE)) {
      if (!this.#pending.chain) break;
      if (found === '\n') this.#pending.endLine(this.#lastCode);
      else this.#lastCode = this.#offset + index;
    }
    this.#offset = end;
  }
}
