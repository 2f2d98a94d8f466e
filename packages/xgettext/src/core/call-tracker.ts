import { Call } from './call.js';
import { CLOSE_PAREN } from './characters.js';

import type { Literal, Scan } from './scan.js';
import { startsInterest } from './skipper.js';

/** What a scanner for a language with calls like `name(a, b)` reports, token by token. */
export interface TokenSink {
  /** A name that spans `start` to `end` in the text. Most are never called, so they are not cut out of it. */
  word(start: number, end: number): void;
  /** An opening bracket, given by the character that closes it. */
  open(closer: number): void;
  close(closer: number): void;
  comma(): void;
  string(literal: Literal): void;
  other(): void;
  end(): void;
}

interface Level {
  readonly call: Call;
  readonly closer: number;
}

/** Follows nested brackets through a stream of tokens, and hands each string to the call that it stands in. */
export class CallTracker implements TokenSink {
  readonly #scan: Scan;
  readonly #text: string;

  readonly #outer: Level[] = [];
  #level: Level;
  #last: 'start' | 'word' | 'other' = 'start';
  #wordStart = 0;
  #wordEnd = 0;

  constructor(scan: Scan, text: string) {
    this.#scan = scan;
    this.#text = text;

    this.#level = { call: new Call(scan, '', undefined), closer: 0 };
  }

  /** Whether no call is open that could make anything of a string. Outside those, brackets are not followed. */
  isIdle(): boolean {
    return this.#outer.length === 0;
  }

  /** Whether the next tokens can matter only if they are strings, comments or names of interest. */
  allowsSkip(): boolean {
    return this.isIdle() && this.#last !== 'word' && !this.#scan.comments.chain;
  }

  word(start: number, end: number): void {
    this.#last = 'word';
    this.#wordStart = start;
    this.#wordEnd = end;
  }

  open(closer: number): void {
    const isCall = closer === CLOSE_PAREN && this.#last === 'word';
    const name = isCall ? this.#text.slice(this.#wordStart, this.#wordEnd) : '';
    if (this.isIdle() && !startsInterest(name, this.#scan.keywords, this.#scan.flags)) return this.other();
    // A format string shows through parentheses only at the start of an argument.
    const inherits = isCall || (closer === CLOSE_PAREN && this.#last === 'start');
    const call = new Call(this.#scan, name, inherits ? this.#level.call.formats : undefined);
    this.#outer.push(this.#level);
    this.#level = { call, closer };
    this.#last = 'start';
  }

  /** A bracket that does not match the open one is passed over. */
  close(closer: number): void {
    if (closer === this.#level.closer) this.#leave();
    this.#last = 'other';
  }

  comma(): void {
    this.#level.call.nextArgument();
    this.#last = 'start';
  }

  string(literal: Literal): void {
    this.#level.call.add(literal);
    this.#last = 'other';
  }

  other(): void {
    this.#last = 'other';
  }

  /** Whether a string here would be the text of a message. */
  awaitsMessage(): boolean {
    return this.#level.call.awaitsMessage();
  }

  end(): void {
    while (this.#outer.length > 0) this.#leave();
  }

  #leave(): void {
    this.#level.call.finish();
    this.#level = this.#outer.pop() ?? this.#level;
  }
}
