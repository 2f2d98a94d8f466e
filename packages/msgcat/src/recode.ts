import { mapDomains, type Catalog } from '@msgkit/catalog-core';
import { declareCharset, recodeMessage, sourceCharset, targetCharset } from './charsets.js';

/** What `recodeCatalog` made. */
export interface RecodeResult {
  readonly catalog: Catalog;
  /** The canonical name of the charset that it now declares. */
  readonly charset: string;
}

/**
 * A catalog that `printPo` writes in another charset, as GNU's `msgconv` makes it.
 * Throws a `CatalogError` if a charset is unknown, or names the message with a character that the new one lacks.
 */
export function recodeCatalog(catalog: Catalog, charset: string): RecodeResult {
  const target = targetCharset(charset);
  const recoded = mapDomains(catalog, (messages) => {
    const source = sourceCharset(messages);
    return declareCharset(
      messages.map((message) => recodeMessage(message, source, target)),
      target,
    );
  });
  return { catalog: recoded, charset: target.name };
}
