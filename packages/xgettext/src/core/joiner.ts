import type { TokenSink } from './call-tracker.js';
import type { Literal } from './scan.js';

/** How a language puts strings together: by writing them side by side, with a plus, or in both ways. */
export type Joining = 'adjacent' | 'plus' | 'both';

/** Stands before another sink, and joins the pieces of a string. The whole has the place and comments of the first. */
export class StringJoiner implements TokenSink {
  readonly #sink: TokenSink;
  readonly #joining: Joining;
  #held: Literal | undefined;
  #afterPlus = false;

  constructor(sink: TokenSink, joining: Joining) {
    this.#sink = sink;
    this.#joining = joining;
  }

  string(literal: Literal): void {
    const held = this.#held;
    const joins = held && (this.#afterPlus || this.#joining !== 'plus');
    if (!joins) this.#release();
    this.#held = joins ? { ...held, text: held.text + literal.text } : literal;
    this.#afterPlus = false;
  }

  plus(): void {
    if (this.#held && !this.#afterPlus && this.#joining !== 'adjacent') this.#afterPlus = true;
    else this.other();
  }

  word(start: number, end: number): void {
    this.#release();
    this.#sink.word(start, end);
  }

  open(closer: number): void {
    this.#release();
    this.#sink.open(closer);
  }

  close(closer: number): void {
    this.#release();
    this.#sink.close(closer);
  }

  comma(): void {
    this.#release();
    this.#sink.comma();
  }

  other(): void {
    this.#release();
    this.#sink.other();
  }

  end(): void {
    this.#release();
    this.#sink.end();
  }

  #release(): void {
    if (!this.#held) return;
    this.#sink.string(this.#held);
    this.#held = undefined;
    this.#afterPlus = false;
  }
}
