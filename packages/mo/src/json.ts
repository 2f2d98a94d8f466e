import {
  readCharset,
  describeMessage,
  fail,
  headerText,
  isHeader,
  keyOf,
  readField,
  translationPlace,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { charsetNamed, recode, UTF8, type Charset } from '@msgkit/charsets';
import { formatPluralForms, parsePluralForms } from '@msgkit/plural';
import { compiledMessages, type CompileOptions } from './select.js';

/** A catalog compiled for the runtime. */
export interface JsonCatalog {
  /** The version of this format, which is 1. It rises only when a reader of the older one would go wrong. */
  readonly version: number;
  /** The header's Language. */
  readonly language?: string | undefined;
  /** The header's Plural-Forms, if it has a valid one. */
  readonly pluralForms?: string | undefined;
  /** By msgid, or by context, U+0004 and msgid: the translation, or the forms of a plural message. */
  readonly messages: Readonly<Record<string, string | readonly string[]>>;
}

function toEntry(message: Message, charset: Charset): [key: string, translation: string | string[]] {
  const toUnicode = (text: string): string => {
    const converted = recode(text, charset, UTF8);
    if (converted.isWellFormed()) return converted;
    return fail('invalid-bytes', `${describeMessage(message)} has bytes that are not valid ${charset.name}`, {
      ...translationPlace(message),
      fix: "declare the file's charset in its header",
    });
  };
  const forms = message.msgstr.map(toUnicode);
  return [toUnicode(keyOf(message)), message.msgidPlural === undefined ? (forms[0] ?? '') : forms];
}

/** Compiles the messages that `compileMo` would to one line of JSON, which is safe inside an HTML `<script>`. */
export function compileJson(catalog: Catalog, options: CompileOptions = {}): string {
  const messages = compiledMessages(catalog, options);
  const header = headerText(messages);
  const charset = charsetNamed(readCharset(header));
  const rule = parsePluralForms(header);
  const json: JsonCatalog = {
    version: 1,
    language: readField(header, 'Language') || undefined,
    pluralForms: rule && formatPluralForms(rule),
    // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
    messages: Object.fromEntries(
      messages.filter((message) => !isHeader(message)).map((message) => toEntry(message, charset)),
    ),
  };
  return `${JSON.stringify(json).replaceAll(/<(?=\/script|script|!--)/gi, '\\u003c')}\n`;
}
