import { mapDomains, mapTexts, splitDomains, textsOf, withCharset, type Catalog } from '@msgkit/catalog-core';
import { recode, type Charset } from '@msgkit/charsets';
import { charsetOf } from './charset.js';

/** The catalog as it is to be written in another charset. Whether that has all its characters is not checked. */
export function convertCharset(catalog: Catalog, target: Charset): Catalog {
  return mapDomains(catalog, (messages) => {
    const source = charsetOf(messages);
    const converted =
      source.name === target.name
        ? messages
        : messages.map((message) => mapTexts(message, (text) => recode(text, source, target)));
    return withCharset(converted, target.name);
  });
}

/** Whether a charset has every character of a catalog. */
export function fitsCharset(catalog: Catalog, target: Charset): boolean {
  return [...splitDomains(catalog).values()].every((messages) => {
    const source = charsetOf(messages);
    return (
      source.name === target.name ||
      target.encode(recode(messages.flatMap(textsOf).join('\n'), source, target)) !== undefined
    );
  });
}
