import { findMoHeader, isMo, readMoEntries, type JsonCatalog } from '@msgkit/mo';
import { pluralSelector, type PluralSelector } from './plurals.js';

/** A compiled catalog: the bytes of an MO file, or msgkit's JSON as bytes, as text or parsed. */
export type CatalogData = Uint8Array | ArrayBuffer | string | JsonCatalog;

/** One domain in one locale, ready for look-ups. */
export interface LoadedCatalog {
  /** The forms of each message, by context and then by msgid, so that a look-up builds no key. */
  readonly contexts: Map<string | undefined, Map<string, readonly string[]>>;
  readonly formFor: PluralSelector;
}

type Entries = [key: string, forms: readonly string[]][];

/** Charsets that TextDecoder knows by another name, and those that UTF-8 stands in for. */
const LABELS: Readonly<Record<string, string>> = {
  CHARSET: 'utf-8',
  ASCII: 'utf-8',
  'US-ASCII': 'utf-8',
  CP874: 'windows-874',
  CP932: 'shift_jis',
  CP949: 'euc-kr',
  CP950: 'big5',
};

function index(header: string, entries: Entries): LoadedCatalog {
  const contexts: LoadedCatalog['contexts'] = new Map();
  for (const [key, forms] of entries) {
    // The empty key is the header's.
    if (!key) continue;
    const separator = key.indexOf('\u0004');
    const context = separator < 0 ? undefined : key.slice(0, separator);
    const messages = contexts.get(context) ?? new Map<string, readonly string[]>();
    contexts.set(context, messages.set(key.slice(separator + 1), forms));
  }
  return { contexts, formFor: pluralSelector(header) };
}

function fromMo(bytes: Uint8Array): LoadedCatalog {
  const entries = readMoEntries(bytes);
  const header = findMoHeader(entries);
  const charset = /charset=([\w-]+)/i.exec(header)?.[1]?.toUpperCase() ?? 'CHARSET';
  const decoder = new TextDecoder(LABELS[charset] ?? charset, { ignoreBOM: true });
  // Unless it streams, Node 20 decodes windows-1252 as ISO-8859-1, and so loses the euro sign and curly quotes.
  const options = { stream: decoder.encoding === 'windows-1252' };
  const strings = (text: Uint8Array): string[] => decoder.decode(text, options).split('\0');
  return index(
    header,
    entries.map(({ key, translation }) => [strings(key)[0] ?? '', strings(translation)]),
  );
}

function fromJson(json: JsonCatalog | undefined): LoadedCatalog {
  if (json?.version !== 1 || !json.messages)
    throw new TypeError("neither an MO file nor version 1 of msgkit's JSON");
  const entries: Entries = Object.entries(json.messages).map(([key, translation]) => {
    const forms = [translation].flat();
    if (forms.some((form) => typeof form !== 'string'))
      throw new TypeError(`the translation of "${key}" is not text`);
    return [key, forms];
  });
  return index(json.pluralForms ?? '', entries);
}

/** Tells the format by the content. Throws if the catalog is corrupt. */
export function readCatalog(data: CatalogData): LoadedCatalog {
  if (typeof data === 'string')
    return fromJson(/^\s*{/.test(data) ? (JSON.parse(data) as JsonCatalog) : undefined);
  if (!('byteLength' in data)) return fromJson(data);
  const bytes = new Uint8Array(data);
  return isMo(bytes) ? fromMo(bytes) : readCatalog(new TextDecoder().decode(bytes));
}
