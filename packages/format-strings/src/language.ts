import type { DirectiveSpan, Scanner } from './scanner.js';

/** The terms on which a translation is compared with its source. */
export interface Comparison {
  /** What to call the source in a message: `'msgid'` or `'msgid_plural'`. */
  readonly source: string;
  /** What to call the translation, such as `'msgstr[1]'`. */
  readonly translation: string;
  /** Whether the translation must use every argument. A plural form for only a few numbers need not. */
  readonly strict: boolean;
}

/** A format language. A string's `Signature` is what it asks of the arguments that a program passes. */
export interface Language<Signature = unknown> {
  /** The name in "not a valid C format string". */
  readonly title: string;
  /** Reads a whole string, or rejects it through the scanner. */
  parse(scanner: Scanner): Signature;
  /** Says why the translation cannot stand in for the source, if it cannot. */
  compare(source: Signature, translation: Signature, comparison: Comparison): string | undefined;
  /** A sticky look behind that matches at least at every place inside a directive. It saves reading most strings. */
  readonly unfinished?: RegExp;
  /** After `parse`, what GNU keeps on one line, where that is not the directives themselves. */
  unbreakable?(scanner: Scanner): DirectiveSpan[];
}
