import {
  describeMessage,
  fail,
  isHeader,
  isTranslated,
  keyOf,
  messagePlace,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';

export interface CompileOptions {
  /** Compile fuzzy translations too. */
  readonly useFuzzy?: boolean | undefined;
}

/** GNU drops this field, so that a new template alone does not change the compiled file. */
const CREATION_DATE = /(?<=^|\n)POT-Creation-Date:[^\n]*\n?/;

/**
 * The messages that msgfmt compiles, whatever their domain: those that are live, translated and not fuzzy, and the
 * header even if it is fuzzy. Throws a `CatalogError` if two have the same key.
 */
export function compiledMessages(
  { messages }: Catalog,
  { useFuzzy = false }: CompileOptions = {},
): Message[] {
  const keys = new Set<string>();
  return messages
    .filter(
      (message) =>
        !message.obsolete && isTranslated(message) && (useFuzzy || !message.fuzzy || isHeader(message)),
    )
    .map((message, index) => {
      if (keys.add(keyOf(message)).size <= index)
        fail('duplicate-message', `${describeMessage(message)} is defined twice`, messagePlace(message));
      if (!isHeader(message)) return message;
      return { ...message, msgstr: message.msgstr.map((text) => text.replace(CREATION_DATE, '')) };
    });
}
