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

/** Which messages `compileMo` and `compileJson` take. */
export interface CompileOptions {
  /** Compile fuzzy translations too. */
  readonly useFuzzy?: boolean | undefined;
}

/** GNU drops this field, so that a new template alone does not change the compiled file. */
const CREATION_DATE = /(?<=^|\n)POT-Creation-Date:[^\n]*\n?/;

/** Whether msgfmt compiles a message: it is live, translated and not fuzzy, or it is the header, fuzzy or not. */
export function isCompiled(message: Message, options?: CompileOptions): boolean {
  return (
    !message.obsolete && isTranslated(message) && (!message.fuzzy || options?.useFuzzy || isHeader(message))
  );
}

/** The messages that msgfmt compiles, whatever their domain. Throws a `CatalogError` if two have the same key. */
export function compiledMessages({ messages }: Catalog, options: CompileOptions = {}): Message[] {
  const keys = new Set<string>();
  return messages
    .filter((message) => isCompiled(message, options))
    .map((message, index) => {
      if (keys.add(keyOf(message)).size <= index)
        fail('duplicate-message', `${describeMessage(message)} is defined twice`, messagePlace(message));
      if (!isHeader(message)) return message;
      return { ...message, msgstr: message.msgstr.map((text) => text.replace(CREATION_DATE, '')) };
    });
}
