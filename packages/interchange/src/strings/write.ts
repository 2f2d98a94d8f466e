import { isAscii, isTranslated, type Catalog, type Message, type Reference } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { shownFlags, type PrintOptions } from '@msgkit/po';
import { resourceMessages } from '../common/resource.js';

const ESCAPES: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f' };

function quote(text: string): string {
  return `"${text.replace(/[\t\n\r\f"\\]/g, (character) => `\\${ESCAPES[character] ?? character}`)}"`;
}

/** A block comment, unless the text would end it early. */
function printComment(text: string): string {
  if (text.includes('*/')) return `// ${text.replaceAll('\n', '\n// ')}\n`;
  return text === '' ? '/* */\n' : `/* ${text} */\n`;
}

function describeReference({ file, line = -1 }: Reference): string {
  return `File: ${file.replace(/^(?:\.\/)+/, '')}:${line}`;
}

function flagsOf(message: Message, options: PrintOptions): string[] {
  return [
    ...(message.fuzzy || !isTranslated(message) ? ['untranslated'] : []),
    ...(message.obsolete ? ['unmatched'] : []),
    ...shownFlags({ ...message, obsolete: false }, options).filter((flag) => flag !== 'no-wrap'),
  ];
}

/** A program shows the value whatever the flags say, so an unfinished entry has its key there. */
function printPair(message: Message): string {
  const key = quote(message.msgid);
  const translation = quote(message.msgstr[0] ?? '');
  if (!isTranslated(message)) return `${key} = ${key};\n`;
  if (!message.fuzzy) return `${key} = ${translation};\n`;
  return translation.includes('*/')
    ? `${key} = ${key}; // = ${translation};\n`
    : `${key} = ${key} /* = ${translation} */;\n`;
}

function printEntry(message: Message, options: PrintOptions): string {
  const comments = [
    ...message.comments,
    ...message.extractedComments.map((comment) => `Comment: ${comment}`),
    // GNU ignores --no-location and --add-location in this format.
    ...message.references.map(describeReference),
    ...flagsOf(message, options).map((flag) => `Flag: ${flag}`),
  ];
  return comments.map(printComment).join('') + printPair(message);
}

/**
 * The bytes of a NeXTstep .strings file, as `msgcat --stringtable-output` writes it.
 * Throws a `CatalogError` for contexts, plurals and domains.
 */
export function printStrings(catalog: Catalog, options: PrintOptions = {}): Uint8Array {
  const messages = resourceMessages(catalog);
  const mark = isAscii(messages) ? '' : '\ufeff';
  return UTF8.encode(mark + messages.map((message) => printEntry(message, options)).join('\n'));
}
