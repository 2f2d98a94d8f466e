import type { Diagnostic } from '@msgkit/catalog-core';
import type { ParseOptions, PrintOptions } from '@msgkit/po';

/** How `readCatalogAs` reads a file. */
export interface ReadOptions extends ParseOptions {
  /** The language to take from a file that has several, such as `de` or `pt_BR`. A file without it is an error. */
  readonly locale?: string | undefined;
  /** The charset of a file that has no byte-order mark. PO and MO files always declare their own. */
  readonly charset?: string | undefined;
}

/** How `writeCatalogAs` writes a file. */
export interface WriteOptions extends PrintOptions {
  /** The language of the translations, where the catalog's header does not give it. */
  readonly locale?: string | undefined;
  /** The language of the msgids, which TMX and XLIFF name. The default is `en`. */
  readonly sourceLocale?: string | undefined;
}

/** A file in some format, and what it has lost. */
export interface WriteResult {
  readonly bytes: Uint8Array;
  /** A warning for each kind of thing that the format cannot hold. */
  readonly diagnostics: readonly Diagnostic[];
}
