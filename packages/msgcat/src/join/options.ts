import type { Catalog, Diagnostic } from '@msgkit/catalog-core';

/** A catalog to join. */
export interface JoinInput extends Catalog {
  /** What `#-#-#-#-#` lines call it. By default, the `file` that it was parsed with, or else its position. */
  readonly name?: string | undefined;
}

/** Which messages to keep, and in what charset. */
export interface SelectionOptions {
  /** Keep only messages with more definitions than this. */
  readonly moreThan?: number | undefined;
  /** Keep only messages with fewer definitions than this. */
  readonly lessThan?: number | undefined;
  /** The charset of the result. By default it is that of the inputs, or UTF-8 if they disagree. */
  readonly charset?: string | undefined;
}

/** How `joinCatalogs` and `joinDuplicates` select and join messages. */
export interface JoinOptions extends SelectionOptions {
  /** Take each message from its first definition, instead of listing the translations that differ. */
  readonly useFirst?: boolean | undefined;
  /** Sets the header's Language field. */
  readonly language?: string | undefined;
}

/** How `commonMessages` selects messages. */
export interface CommonOptions extends SelectionOptions {
  /** Leave the header entry out. */
  readonly omitHeader?: boolean | undefined;
}

/** Counts of distinct messages, without the header. */
export interface JoinStats {
  readonly kept: number;
  /** Those that `moreThan` and `lessThan` left out. */
  readonly dropped: number;
  /** Kept messages whose translation is now a `#-#-#-#-#` block. */
  readonly conflicts: number;
}

/** What `joinCatalogs`, `joinDuplicates` or `commonMessages` made. */
export interface JoinResult {
  readonly catalog: Catalog;
  readonly stats: JoinStats;
  /** An error among these means that a message is plural in one place only, and may have lost forms. */
  readonly diagnostics: readonly Diagnostic[];
}
