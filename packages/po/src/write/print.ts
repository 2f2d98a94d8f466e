import {
  DEFAULT_DOMAIN,
  describeMessage,
  fail,
  headerText,
  messagePlace,
  readCharset,
  splitDomains,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { findUnencodable } from '@msgkit/charsets';
import { EntryPrinter } from './entries.js';
import { PLAIN_ESCAPER } from './escape.js';
import type { PrintOptions } from './options.js';

function failToEncode(messages: readonly Message[], printer: EntryPrinter): never {
  const { charset } = printer;
  const details = { fix: 'declare charset=UTF-8 in the header' };
  for (const message of messages) {
    const character = findUnencodable(charset, printer.print(message));
    if (character === undefined) continue;
    const cause = `${describeMessage(message)} holds "${character}", which ${charset.name} lacks`;
    fail('unencodable-character', cause, { ...messagePlace(message), ...details });
  }
  fail('unencodable-character', `the name of a domain cannot be written in ${charset.name}`, details);
}

function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

/** Text is encoded in pieces of about this many characters, so that a large catalog is never held twice as text. */
const CHUNK_LENGTH = 1 << 15;

function printCatalog(
  catalog: Catalog,
  options: PrintOptions,
  printerFor: (declared: string | undefined) => EntryPrinter,
): Uint8Array {
  const parts: Uint8Array[] = [];
  let separator = '';
  let done = 0;
  for (const [domain, messages] of splitDomains(catalog)) {
    const printer = printerFor(readCharset(headerText(messages)));
    let text = '';
    const flush = (): void => {
      parts.push(printer.charset.encode(text) ?? failToEncode(messages, printer));
      text = '';
      options.onProgress?.(done, catalog.messages.length);
    };
    const add = (entry: string): void => {
      if (entry !== '') text += separator + entry;
      // An entry that is dropped still counts, so GNU can start a file with an empty line.
      separator = options.strict ? '#\n' : '\n';
      if (text.length > CHUNK_LENGTH) flush();
    };

    if (domain !== DEFAULT_DOMAIN) add(`domain "${PLAIN_ESCAPER(domain)}"\n`);
    for (const message of messages) {
      if (message.obsolete) continue;
      // An empty first comment looks like the strict style's separator, and GNU lets it serve as one.
      if (options.strict && message.comments[0] === '') separator = '';
      done++;
      add(printer.print(message));
    }
    for (const message of messages) {
      if (!message.obsolete) continue;
      done++;
      add(printer.print(message));
    }
    flush();
  }
  return concatenate(parts);
}

/** `printPo` for one catalog after another. Those that were merged with one template share the work on its part. */
export function createPoPrinter(options: PrintOptions): (catalog: Catalog) => Uint8Array {
  const printers = new Map<string | undefined, EntryPrinter>();
  const printerFor = (declared: string | undefined): EntryPrinter => {
    const used = printers.get(declared);
    used?.rememberSources();
    const printer = used ?? new EntryPrinter(declared, options);
    printers.set(declared, printer);
    return printer;
  };
  return (catalog) => printCatalog(catalog, options, printerFor);
}

/**
 * The bytes of a PO file, laid out as GNU gettext does and in the charset that the header declares.
 * Throws a `CatalogError` if that charset lacks a character.
 */
export function printPo(catalog: Catalog, options: PrintOptions = {}): Uint8Array {
  return createPoPrinter(options)(catalog);
}
