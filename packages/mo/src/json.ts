import { headerText, isHeader, keyOf, readField, type Catalog } from '@msgkit/catalog-core';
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

/** Compiles the messages that `compileMo` would to one line of JSON, which is safe inside an HTML `<script>`. */
export function compileJson(catalog: Catalog, options: CompileOptions = {}): string {
  const messages = compiledMessages(catalog, options);
  const header = headerText(messages);
  const rule = parsePluralForms(header);
  const json: JsonCatalog = {
    version: 1,
    language: readField(header, 'Language') || undefined,
    pluralForms: rule && formatPluralForms(rule),
    // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
    messages: Object.fromEntries(
      messages
        .filter((message) => !isHeader(message))
        .map((message) => [
          keyOf(message),
          message.msgidPlural === undefined ? (message.msgstr[0] ?? '') : message.msgstr,
        ]),
    ),
  };
  return `${JSON.stringify(json).replaceAll(/<(?=\/script|script|!--)/gi, '\\u003c')}\n`;
}
