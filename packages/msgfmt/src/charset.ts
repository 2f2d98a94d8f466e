import {
  getHeaderField,
  headerText,
  isAsciiText,
  isHeader,
  readCharset,
  setHeaderField,
  withCharset,
  type Message,
} from '@msgkit/catalog-core';
import { detectUnicodeForm, findCharset, findRawByte, UTF8 } from '@msgkit/charsets';

/** The texts of a message that are compiled, end to end. */
export function compiledText({ msgctxt = '', msgid, msgidPlural = '', msgstr }: Message): string {
  return msgctxt + msgid + msgidPlural + msgstr.join('');
}

/** Whether a domain declares ASCII and has other characters in its messages, which GNU refuses and we read as UTF-8. */
export function outgrowsAscii(messages: readonly Message[]): boolean {
  const declared = readCharset(headerText(messages));
  if (declared === undefined || findCharset(declared)?.name !== 'ASCII') return false;
  return messages.some((message) => {
    const text = compiledText(message);
    return !isHeader(message) && !isAsciiText(text) && findRawByte(text) < 0;
  });
}

/** In a PO file GNU reads neither a byte-order mark nor lone CRs, so it has no bytes that we must match. */
export function isBeyondGnu(bytes: Uint8Array): boolean {
  return detectUnicodeForm(bytes) !== undefined || (!bytes.includes(0x0a) && bytes.includes(0x0d));
}

function declareUtf8(messages: readonly Message[]): readonly Message[] {
  const declared = readCharset(headerText(messages));
  if (declared !== undefined) return findCharset(declared) ? messages : withCharset(messages, UTF8.name);
  if (messages.every((message) => isAsciiText(compiledText(message)))) return messages;
  const type = getHeaderField({ messages }, 'Content-Type')?.replace(/;.*/, '') || 'text/plain';
  return setHeaderField({ messages }, 'Content-Type', `${type}; charset=UTF-8`).messages;
}

/**
 * Makes the header of a domain name the charset that its compiled strings will be in. ASCII that is too narrow is always
 * replaced. A missing or placeholder charset stays, as in GNU, unless that is to be `filledIn`.
 */
export function declareTrueCharset(messages: readonly Message[], filledIn = false): readonly Message[] {
  if (outgrowsAscii(messages)) return withCharset(messages, UTF8.name);
  return filledIn ? declareUtf8(messages) : messages;
}
