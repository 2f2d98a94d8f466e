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

/** The messages that msgfmt compiles, whatever their domain. Throws a `CatalogError` if two have the same key. */
export function compiledMessages({ messages }: Catalog, options: CompileOptions = {}): Message[] {
  const keys = new Set<string>();
  const compiled: Message[] = [];
  for (let index = 0; index < messages.length; index++) {
    const message = messages[index]!;
    if (!isCompiled(message, options)) continue;
    const key = keyOf(message);
    if (keys.add(key).size === compiled.length)
      fail('duplicate-message', `${describeMessage(message)} is defined twice`, messagePlace(message));
    compiled.push(key === '' ? withoutCreationDate(message) : message);
  }
  return compiled;
}
