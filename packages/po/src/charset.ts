import {
  compareCodePoints,
  fail,
  findHeader,
  headerText,
  translationPlace,
  readCharset,
  splitDomains,
  type Catalog,
  type Message,
  type TextOrder,
} from '@msgkit/catalog-core';
import { byteString, charsetNamed, findCharset, UTF8, type Charset } from '@msgkit/charsets';

/** The charset that the messages of one domain are written in. */
export function charsetOf(messages: readonly Message[]): Charset {
  return charsetNamed(readCharset(headerText(messages)));
}

/** One domain of a PO file. */
export interface FileDomain {
  readonly name: string;
  readonly messages: readonly Message[];
  /** The name of the charset that it is written in. */
  readonly declared: string | undefined;
}

/** The domains in the order of writing. One with no header is read in the file's first charset, so is written in it. */
export function fileDomains(catalog: Catalog): FileDomain[] {
  const domains = Array.from(splitDomains(catalog), ([name, messages]) => {
    const header = findHeader(messages);
    return { name, messages, header, declared: readCharset(header?.msgstr[0] ?? '') };
  });
  const first = domains.find(({ header }) => header)?.declared;
  const inherited = charsetNamed(first) === UTF8 ? undefined : first;
  return domains.map(({ header, ...domain }) => (header ? domain : { ...domain, declared: inherited }));
}

/** The charset that one domain declares, if any. Text in an unknown one cannot be converted, so that is an error. */
export function declaredCharset(messages: readonly Message[]): Charset | undefined {
  const header = findHeader(messages);
  const name = readCharset(header?.msgstr[0] ?? '');
  if (!header || name === undefined || name === 'CHARSET') return undefined;
  const cause = `present charset "${name}" is not a portable encoding name`;
  return findCharset(name) ?? fail('unknown-charset', cause, translationPlace(header));
}

/** The order of the bytes that these messages are written in, which is what GNU sorts by. */
export function textOrderOf(messages: readonly Message[]): TextOrder {
  const charset = charsetOf(messages);
  if (charset === UTF8) return compareCodePoints;
  const keys = new Map<string, string>();
  const keyFor = (text: string): string => {
    const key = keys.get(text) ?? byteString(charset.encode(text) ?? UTF8.encode(text));
    keys.set(text, key);
    return key;
  };
  return (a, b) => compareCodePoints(keyFor(a), keyFor(b));
}
