import { isHeader, unicodeEscape, type Catalog } from '@msgkit/catalog-core';
import type { CompileOptions } from '@msgkit/mo';
import { refuseAny, unicodeMessages } from '../unicode-messages.js';

/** The name that Tcl's msgcat has for a locale: in small letters, and without a charset. */
export function tclLocale(locale: string): string {
  return locale.replace(/\..*/, '').toLowerCase();
}

/** Tcl 8 has no escape for characters beyond U+FFFF, so those stay as they are. */
function tclString(text: string): string {
  const escaped = text
    .replace(/["$[\\\]]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
    .replace(/[^ -~\u{10000}-\u{10ffff}]/gu, unicodeEscape);
  return `"${escaped}"`;
}

/** The text of a `.msg` file for Tcl's msgcat package. */
export function compileTcl(catalog: Catalog, locale: string, options: CompileOptions = {}): string {
  const messages = unicodeMessages(catalog, options);
  const format = 'the Tcl message catalog format';
  refuseAny(messages, ({ msgctxt }) => msgctxt !== undefined, `${format} doesn't support contexts`);
  refuseAny(
    messages,
    ({ msgidPlural }) => msgidPlural !== undefined,
    `${format} doesn't support plural handling`,
  );
  const lines = messages.map((message) => {
    const command = isHeader(message)
      ? 'set ::msgcat::header'
      : `::msgcat::mcset ${tclLocale(locale)} ${tclString(message.msgid)}`;
    return `${command} ${tclString(message.msgstr[0] ?? '')}\n`;
  });
  return lines.join('');
}
