import type { Diagnostic } from '@msgkit/catalog-core';

/** Which of msgfmt's checks to run. That a translation keeps its outer newlines is always checked. */
export interface CheckOptions {
  /** Compare the format directives of each translation with its source. The default is `true`. */
  readonly format?: boolean | undefined;
  /** Check the header's fields, charset and plural rule, and the number of plural forms. The default is `true`. */
  readonly header?: boolean | undefined;
  /** Refuse `domain` directives, as for a catalog that is compiled to one file. */
  readonly domain?: boolean | undefined;
  /** Refuse what X/Open's msgfmt treats otherwise: plural, fuzzy and untranslated messages. */
  readonly compatibility?: boolean | undefined;
  /** The character that marks a keyboard accelerator, such as `&` or `_`, which translations must keep. */
  readonly accelerator?: string | undefined;
  /** Check fuzzy translations too, because they will be compiled. */
  readonly useFuzzy?: boolean | undefined;
  /** The name to give in a diagnostic about the catalog as a whole. */
  readonly file?: string | undefined;
}

/** The counts of `msgfmt --statistics`. Obsolete entries and a filled header are in none. */
export interface TranslationStats {
  readonly translated: number;
  readonly fuzzy: number;
  readonly untranslated: number;
}

/** What `checkCatalog` found. msgfmt fails if any diagnostic is an error. */
export interface CheckResult {
  readonly stats: TranslationStats;
  readonly diagnostics: readonly Diagnostic[];
}
