import {
  fail,
  findHeader,
  readCharset,
  splitDomains,
  translationPlace,
  type Catalog,
} from '@msgkit/catalog-core';
import { findCharset, UTF8 } from '@msgkit/charsets';
import { convertCharset } from '@msgkit/po';

/** The catalog in UTF-8, which has whatever a filter may add. Text in an unknown charset cannot be converted. */
export function inUtf8(catalog: Catalog): Catalog {
  for (const messages of splitDomains(catalog).values()) {
    const header = findHeader(messages);
    const name = readCharset(header?.msgstr[0] ?? '');
    if (header && name !== undefined && name !== 'CHARSET' && !findCharset(name))
      fail(
        'unknown-charset',
        `present charset "${name}" is not a portable encoding name`,
        translationPlace(header),
      );
  }
  return convertCharset(catalog, UTF8);
}
