import { assertCatalog, type Catalog } from '@msgkit/catalog-core';
import { fileDomains } from '../charset.js';
import { DomainPrinter } from './domains.js';
import { EntryPrinter } from './entries.js';
import type { PrintOptions } from './options.js';

function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

/** `printPo` for one catalog after another. They share the work that depends on the options alone. */
export function createPoPrinter(options: PrintOptions): (catalog: Catalog) => Uint8Array {
  const entries = new EntryPrinter(options);
  return (catalog) => {
    assertCatalog(catalog);
    const pages: Uint8Array[] = [];
    let done = 0;
    for (const domain of fileDomains(catalog)) {
      new DomainPrinter(domain, pages.length === 0, entries).print((bytes, count) => {
        pages.push(bytes);
        done += count;
        options.onProgress?.(done, catalog.messages.length);
      });
    }
    return concatenate(pages);
  };
}

/**
 * The bytes of a PO file, laid out as GNU gettext does and in the charset that the header declares.
 * Throws a `CatalogError` if that charset lacks a character.
 */
export function printPo(catalog: Catalog, options: PrintOptions = {}): Uint8Array {
  return createPoPrinter(options)(catalog);
}
