import { findHeader, throwIfErrors } from '@msgkit/catalog-core';
import {
  createHeader,
  readCatalogAs,
  writeCatalogAs,
  type CatalogFormat,
  type ReadOptions,
  type WriteOptions,
  type WriteResult,
} from '@msgkit/interchange';

/** The two formats of `convert`, and how to read the one and write the other. */
export interface ConvertOptions extends ReadOptions, WriteOptions {
  readonly from: CatalogFormat;
  readonly to: CatalogFormat;
}

/**
 * Converts a file from one format to another, with a warning for each kind of thing that had to be left out.
 * Throws a `CatalogError` if the file cannot be read.
 */
export function convert(bytes: Uint8Array, { from, to, ...options }: ConvertOptions): WriteResult {
  const { catalog, diagnostics } = readCatalogAs(from, bytes, options);
  throwIfErrors(diagnostics);
  // Other gettext programs need the header to know that the text is UTF-8.
  const needsHeader =
    (to === 'po' || to === 'mo') && from !== 'po' && from !== 'mo' && !findHeader(catalog.messages);
  const messages = needsHeader ? [createHeader(options.locale), ...catalog.messages] : catalog.messages;
  const written = writeCatalogAs(to, { messages }, options);
  return { bytes: written.bytes, diagnostics: [...diagnostics, ...written.diagnostics] };
}
