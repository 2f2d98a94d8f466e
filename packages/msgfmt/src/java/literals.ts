import { unicodeEscape, type Message } from '@msgkit/catalog-core';

/** javac undoes `\u` escapes before it reads a string, so these four need escapes of their own. */
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r' };

export function javaString(text: string): string {
  return `"${text.replace(/["\\]|[^ -~]/g, (unit) => ESCAPES[unit] ?? unicodeEscape(unit))}"`;
}

export function javaStrings(texts: readonly string[]): string {
  return `new java.lang.String[] { ${texts.map(javaString).join(', ')} }`;
}

/** A string, or an array of them for a plural message. */
export function javaTranslation({ msgidPlural, msgstr }: Message): string {
  return msgidPlural === undefined ? javaString(msgstr[0] ?? '') : javaStrings(msgstr);
}
