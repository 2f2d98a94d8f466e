import type { Message, Source } from '@msgkit/catalog-core';

/** A translation proposed for a text that has none. */
export interface Suggestion {
  /** The proposed translation, or one for each plural form. */
  readonly msgstr: readonly string[];
  /** From 0 to 1, which only the very same source gets. */
  readonly score: number;
  /** The source that the translation was made for. */
  readonly source: Source;
  /** The entries that it comes from: one, or several that were joined. */
  readonly entries: readonly Message[];
}
