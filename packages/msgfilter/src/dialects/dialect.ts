/** A way to derive one variety of a language from another. */
export interface Dialect {
  /** The value of the header's Language field. */
  readonly language: string;
  /** The value of the Plural-Forms field, where it is not the usual one for `language`. */
  readonly pluralForms?: string | undefined;
  /** When the msgid is taken as the text. By default it never is, and untranslated messages stay so. */
  readonly usesMsgid?: 'if-untranslated' | 'always' | undefined;
  /** A text with no match for this stays as it is, which saves looking for what to protect in it. */
  readonly concerns?: RegExp | undefined;
  /** Converts a text in which each protected stretch is one `MASK`. It must keep every `MASK`. */
  readonly convert: (prose: string) => string;
  /** Whether a person must look at this text, so that its message is marked fuzzy. */
  readonly needsReview?: ((prose: string) => boolean) | undefined;
}
