import {
  describeMessage,
  fail,
  findHeader,
  headerText,
  isAscii,
  mapDomains,
  messagePlace,
  readCharset,
  withCharset,
  type Catalog,
  type Message,
  type Source,
} from '@msgkit/catalog-core';
import { findCharset, findRawByte, UTF8 } from '@msgkit/charsets';
import { charsetOf, convertCharset, type Problems } from '@msgkit/po';

/** Whether all `textsOf` a message pass a test. Listing them would take longer than testing them. */
function everyText(message: Message, test: (text: string) => boolean): boolean {
  const { msgstr, comments, extractedComments, previous } = message;
  return (
    everySourceText(message, test) &&
    msgstr.every(test) &&
    comments.every(test) &&
    extractedComments.every(test) &&
    (!previous || everySourceText(previous, test))
  );
}

function everySourceText({ msgctxt, msgid, msgidPlural }: Source, test: (text: string) => boolean): boolean {
  return test(msgid) && (!msgctxt || test(msgctxt)) && (!msgidPlural || test(msgidPlural));
}

function refuseInvalidBytes(message: Message, charset: string): void {
  if (everyText(message, (text) => findRawByte(text) < 0)) return;
  fail('invalid-bytes', `${describeMessage(message)} holds bytes that are not valid ${charset}`, {
    ...messagePlace(message),
    fix: "correct them, or the charset in the catalog's header",
  });
}

/** A catalog converted to UTF-8, for a format that holds nothing else. A template's `CHARSET` stays. */
export function toUnicode(catalog: Catalog): Catalog {
  return mapDomains(catalog, (messages) => {
    const charset = charsetOf(messages);
    for (const message of messages) refuseInvalidBytes(message, charset.name);
    return charset.name === UTF8.name ? messages : convertCharset({ messages }, UTF8).messages;
  });
}

/** Messages that were read as Unicode, under a header whose charset can hold them. */
export function declareUnicode(messages: readonly Message[], problems: Problems): readonly Message[] {
  const declared = readCharset(headerText(messages));
  if (declared === undefined || findCharset(declared)?.name === UTF8.name || isAscii(messages))
    return messages;
  problems.warn(
    { line: findHeader(messages)?.origin?.line },
    {
      code: 'marked-as-unicode',
      message: `the text is Unicode, but the header says charset=${declared}; changing that to UTF-8`,
    },
  );
  return withCharset(messages, UTF8.name);
}

/** Reports text that an escape sequence can spell, but that no catalog can hold. */
export function checkCharacters(message: Message, problems: Problems): void {
  if (everyText(message, (text) => text.isWellFormed() && !text.includes('\0'))) return;
  const what = everyText(message, (text) => !text.includes('\0'))
    ? 'half of a surrogate pair'
    : 'a NUL character, which would end the string';
  problems.error(messagePlace(message), {
    code: 'invalid-character',
    message: `${describeMessage(message)} holds ${what}`,
  });
}
