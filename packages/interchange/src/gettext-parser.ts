import {
  createMessage,
  describeMessage,
  fail,
  findHeader,
  headerText,
  isHeader,
  messagePlace,
  readCharset,
  withCharset,
  type Catalog,
  type Message,
  type Source,
} from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { printPo, readPo } from '@msgkit/po';
import { detailsOf, MessageBuilder } from './common/details.js';

/** The comments of an entry in gettext-parser. Each holds its lines joined by `\n`. */
export interface GettextParserComments {
  translator?: string;
  reference?: string;
  extracted?: string;
  flag?: string;
  previous?: string;
}

/** One message in gettext-parser. */
export interface GettextParserEntry {
  msgctxt?: string;
  msgid: string;
  msgid_plural?: string;
  msgstr: string[];
  comments?: GettextParserComments;
}

/** What gettext-parser's `parse` returns and its `compile` takes. Entries are by context, and then by msgid. */
export interface GettextParserData {
  charset: string;
  headers: Record<string, string>;
  translations: Record<string, Record<string, GettextParserEntry>>;
  obsolete?: Record<string, Record<string, GettextParserEntry>>;
}

type Table = GettextParserData['translations'];

/** gettext-parser keeps `#|` lines as the PO text that they hold. */
function printPrevious(previous: Source): string {
  const text = UTF8.decode(printPo({ messages: [createMessage(previous)] }));
  return text.slice(0, text.indexOf('\nmsgstr'));
}

function parsePrevious(text: string): Source | undefined {
  const [message] = readPo(`${text}\n${/^msgid_plural/m.test(text) ? 'msgstr[0]' : 'msgstr'} ""\n`).catalog
    .messages;
  return message && { msgctxt: message.msgctxt, msgid: message.msgid, msgidPlural: message.msgidPlural };
}

function toEntry(message: Message): GettextParserEntry {
  const { msgctxt, msgid, msgidPlural, msgstr, previous } = message;
  const details = detailsOf(message);
  const comments = Object.entries({
    translator: details.translator_comments,
    reference: details.location,
    extracted: details.developer_comments,
    flag: [...(message.fuzzy ? ['fuzzy'] : []), ...message.flags].join(', ') || undefined,
    previous: previous && printPrevious(previous),
  }).filter(([, text]) => text !== undefined);
  return {
    ...(msgctxt !== undefined && { msgctxt }),
    msgid,
    ...(msgidPlural !== undefined && { msgid_plural: msgidPlural }),
    msgstr: [...msgstr],
    ...(comments.length > 0 && { comments: Object.fromEntries(comments) }),
  };
}

function toTable(messages: readonly Message[]): Table {
  const contexts = new Map<string, Map<string, GettextParserEntry>>();
  for (const message of messages) {
    const context = message.msgctxt ?? '';
    const entries = contexts.get(context) ?? new Map<string, GettextParserEntry>();
    if (entries.has(message.msgid)) {
      const cause = `gettext-parser's objects cannot tell ${describeMessage(message)} from an earlier message, since they have no domains and no empty context`;
      fail('unsupported-by-format', cause, messagePlace(message));
    }
    contexts.set(context, entries.set(message.msgid, toEntry(message)));
  }
  // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
  return Object.fromEntries(
    [...contexts].map(([context, entries]) => [context, Object.fromEntries(entries)]),
  );
}

function parseFields(header: string): Record<string, string> {
  return Object.fromEntries(
    [...header.matchAll(/^([^:\n]+):(.*)$/gm)].map(([, name = '', value = '']) => [
      name.trim(),
      value.trim(),
    ]),
  );
}

/**
 * A catalog as the object that gettext-parser's `po.compile` and `mo.compile` take.
 * Throws a `CatalogError` if two messages would get the same place in it.
 */
export function toGettextParser({ messages }: Catalog): GettextParserData {
  const header = headerText(messages);
  const charset = readCharset(header)?.toLowerCase();
  const obsolete = messages.filter((message) => message.obsolete);
  return {
    charset: charset === undefined || charset === 'charset' ? 'utf-8' : charset,
    headers: parseFields(header),
    translations: toTable(messages.filter((message) => !message.obsolete)),
    ...(obsolete.length > 0 && { obsolete: toTable(obsolete) }),
  };
}

function fromTable(table: Table, obsolete: boolean): Message[] {
  const builder = new MessageBuilder(undefined);
  return Object.entries(table).flatMap(([context, entries]) =>
    Object.values(entries).map(({ msgctxt, msgid, msgid_plural, msgstr, comments = {} }) => {
      const details = {
        context: msgctxt ?? (context || undefined),
        source_plural: msgid_plural,
        translator_comments: comments.translator,
        developer_comments: comments.extracted,
        location: comments.reference,
        flags: comments.flag?.replaceAll('\n', ','),
      };
      // gettext-parser also compiles an entry whose msgstr is a string, or missing.
      const forms = [msgstr ?? []].flat();
      const previous = comments.previous === undefined ? undefined : parsePrevious(comments.previous);
      return {
        ...builder.build(msgid, forms.length > 0 ? forms : [''], details, 0),
        previous,
        obsolete,
        origin: undefined,
      };
    }),
  );
}

/** The catalog in an object from gettext-parser's `po.parse` or `mo.parse`. Its `headers` overrule the header entry's text. */
export function fromGettextParser(
  data: Pick<GettextParserData, 'translations'> & Partial<GettextParserData>,
): Catalog {
  const live = fromTable(data.translations, false);
  const fields = Object.entries(data.headers ?? {}).map(([name, value]) => `${name}: ${value}\n`);
  const entry = findHeader(live);
  const header =
    fields.length > 0 ? createMessage({ ...entry, msgid: '', msgstr: [fields.join('')] }) : entry;
  const messages = [
    ...(header ? [header] : []),
    ...live.filter((message) => !isHeader(message)),
    ...fromTable(data.obsolete ?? {}, true),
  ];
  // gettext-parser leaves `headers` naming the charset that it has converted from.
  const declared = readCharset(headerText(messages))?.toLowerCase();
  const isConverted = data.charset === 'utf-8' && declared !== 'utf-8' && declared !== 'charset';
  return { messages: isConverted ? withCharset(messages, UTF8.name) : messages };
}
