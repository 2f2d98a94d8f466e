import type { Catalog, Diagnostic } from '@msgkit/catalog-core';

/** How to merge. The defaults are GNU msgmerge's. */
export interface MergeOptions {
  /** Further catalogs to take translations from. */
  readonly compendia?: readonly Catalog[] | undefined;
  /** `false` leaves a changed message untranslated instead of suggesting a similar one's translation. */
  readonly fuzzyMatching?: boolean | undefined;
  /**
   * How a similar message is found. `gnu`, the default, compares bytes and copies the translation as it is. `smart`
   * compares words, repairs the translation where the change is mechanical, and leaves out what would mislead.
   */
  readonly match?: 'gnu' | 'smart' | undefined;
  /** The score from 0 to 1 that a suggestion must reach. It needs `match: 'smart'`. */
  readonly minScore?: number | undefined;
  /** Keeps with each fuzzy translation the source that it was made for, as `#|` lines. */
  readonly previous?: boolean | undefined;
  /** Sets the header's Language field. */
  readonly language?: string | undefined;
  /** Applies the template to each domain of the old catalog. */
  readonly multiDomain?: boolean | undefined;
  /** Keeps only what `msgfmt` would compile: no untranslated, fuzzy or obsolete messages. */
  readonly forMsgfmt?: boolean | undefined;
  /** Adds a note to the diagnostics for each message that had no exact match. */
  readonly explain?: boolean | undefined;
  /** Called as the search for similar messages goes on. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** GNU's counts. The header is one of the merged messages. */
export interface MergeStats {
  /** Messages with an exact match. */
  readonly merged: number;
  /** Messages that got the translation of a similar one. */
  readonly fuzzied: number;
  /** Messages that nothing matched. */
  readonly missing: number;
  /** Old messages that the template no longer has. */
  readonly obsolete: number;
}

/** What `merge` returns. */
export interface MergeResult {
  readonly catalog: Catalog;
  readonly stats: MergeStats;
  readonly diagnostics: readonly Diagnostic[];
}
