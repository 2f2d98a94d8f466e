import {
  mapDomains,
  mapTexts,
  splitDomains,
  textsOf,
  withCharset,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { recode, type Charset } from '@msgkit/charsets';
import { charsetOf } from './charset.js';

function allText(messages: readonly Message[]): string {
  return messages.map((message) => textsOf(message).join('\n')).join('\n');
}

/** The catalog as it is to be written in another charset. Whether that has all its characters is not checked. */
export function convertCharset(catalog: Catalog, target: Charset): Catalog {
  return mapDomains(catalog, (messages) => {
    const source = charsetOf(messages);
    const change = (text: string): string => recode(text, source, target);
    // Hardly any text changes, and one look at all of it is much cheaper than a copy of each message.
    const whole = source.name === target.name ? '' : allText(messages);
    return withCharset(
      change(whole) === whole ? messages : messages.map((message) => mapTexts(message, change)),
      target.name,
    );
  });
}

/** Whether a charset has every character of a catalog. */
export function fitsCharset(catalog: Catalog, target: Charset): boolean {
  return [...splitDomains(catalog).values()].every((messages) => {
    const source = charsetOf(messages);
    return (
      source.name === target.name || target.encode(recode(allText(messages), source, target)) !== undefined
    );
  });
}
