import {
  createMessage,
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

function withoutCreationDate(header: Message): Message {
  return createMessage({ ...header, msgstr: header.msgstr.map((text) => text.replace(CREATION_DATE, '')) });
}

/** The `compiledMessages` by `keyOf`. */
export function indexCompiled({ messages }: Catalog, options: CompileOptions): Map<string, Message> {
  const byKey = new Map<string, Message>();
  for (let index = 0; index < messages.length; index++) {
    const message = messages[index]!;
    if (!isCompiled(message, options)) continue;
    const key = keyOf(message);
    if (byKey.size === byKey.set(key, key === '' ? withoutCreationDate(message) : message).size)
      fail('duplicate-message', `${describeMessage(message)} is defined twice`, messagePlace(message));
  }
  return byKey;
}

/** The messages that msgfmt compiles, whatever their domain. Throws a `CatalogError` if two have the same key. */
export function compiledMessages(catalog: Catalog, options: CompileOptions = {}): Message[] {
  return [...indexCompiled(catalog, options).values()];
}
