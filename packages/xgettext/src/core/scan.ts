import type { Diagnostic } from '@msgkit/catalog-core';
import type { CommentChain, PendingComments } from './comments.js';
import type { FlagRules, FormatContext } from './flags.js';
import type { Keywords } from './keywords.js';

/** A string in the source, with its escapes read. */
export interface Literal {
  readonly text: string;
  readonly file: string;
  readonly line: number;
  readonly comments: CommentChain | undefined;
}

/** A string, and what its place says of it. */
export interface Argument {
  readonly literal: Literal;
  readonly formats: FormatContext;
}

/** One use of a message in the source. */
export interface Occurrence {
  readonly msgctxt?: string | undefined;
  readonly msgid: Argument;
  readonly plural?: Argument | undefined;
  /** The keyword that marks it. */
  readonly keyword?: string | undefined;
  /** Comments that the keyword's spec adds. */
  readonly notes?: readonly string[] | undefined;
}

/** The work on one file: what a scanner looks for, and where it puts what it finds. */
export interface Scan {
  readonly file: string;
  readonly keywords: Keywords;
  readonly flags: FlagRules;
  /** Finds the names that a scanner must not skip. Without it, nothing is skipped. */
  readonly names: RegExp | undefined;
  /** Every string is a message, and keywords do not count. */
  readonly extractAll: boolean;
  readonly comments: PendingComments;
  /** Reports a message, which uses up the pending comments. */
  found(occurrence: Occurrence): void;
  warn(warning: Omit<Diagnostic, 'severity'>): void;
}
