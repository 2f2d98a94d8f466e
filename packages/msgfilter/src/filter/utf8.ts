import { splitDomains, type Catalog } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { convertCharset, declaredCharset } from '@msgkit/po';

/** The catalog in UTF-8, which has whatever a filter may add. Text in an unknown charset cannot be converted. */
export function inUtf8(catalog: Catalog): Catalog {
  splitDomains(catalog).forEach(declaredCharset);
  return convertCharset(catalog, UTF8);
}
