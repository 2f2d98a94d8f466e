import {
  createMessage,
  describeMessage,
  fail,
  headerText,
  isAscii,
  isAsciiText,
  isLiveHeader,
  mapTexts,
  messagePlace,
  readCharset,
  setHeaderField,
  textsOf,
  writeCharset,
  type Message,
} from '@msgkit/catalog-core';
import { findCharset, findRawByte, findUnencodable, recode, UTF8, type Charset } from '@msgkit/charsets';
import { declaredCharset } from '@msgkit/po';

/** The charset that a user has asked for. */
export function targetCharset(name: string): Charset {
  return (
    findCharset(name) ??
    fail('unknown-charset', `target charset "${name}" is not a portable encoding name`, {
      fix: 'choose a charset such as UTF-8, ISO-8859-1, CP1251 or EUC-JP',
    })
  );
}

/** The charset of one domain. Without a usable declaration it is ASCII, or UTF-8 if the text needs that. */
export function sourceCharset(messages: readonly Message[]): Charset {
  const declared = declaredCharset(messages);
  if (declared && declared.name !== 'ASCII') return declared;
  return isAscii(messages) ? targetCharset('ASCII') : UTF8;
}

function requireEncodable(message: Message, text: string, source: Charset, target: Charset): void {
  const refuse = (code: string, cause: string, fix: string): never =>
    fail(
      code,
      `cannot convert from ${source.name} to ${target.name}: ${describeMessage(message)} holds ${cause}`,
      {
        ...messagePlace(message),
        fix,
      },
    );
  if (findRawByte(text) >= 0)
    refuse(
      'invalid-bytes',
      `bytes that are not valid ${source.name}`,
      'correct them; they may be in its comments',
    );
  const character = target === UTF8 ? undefined : findUnencodable(target, text);
  if (character !== undefined)
    refuse(
      'unencodable-character',
      `"${character}", which ${target.name} lacks`,
      'convert to UTF-8, or replace the character',
    );
}

/** A message as it is written in another charset, which a header then declares. Fails if that lacks a character. */
export function recodeMessage(message: Message, source: Charset, target: Charset): Message {
  let recoded = message;
  if (source.name !== target.name) {
    const text = textsOf(message).join('\n');
    const changed = recode(text, source, target);
    if (!isAsciiText(changed)) requireEncodable(message, changed, source, target);
    if (changed !== text) recoded = mapTexts(message, (each) => recode(each, source, target));
  }
  if (!isLiveHeader(message)) return recoded;
  return createMessage({ ...recoded, msgstr: recoded.msgstr.map((text) => writeCharset(text, target.name)) });
}

/** One domain with a header that names its charset, if it would otherwise be taken for UTF-8 and garbled. */
export function declareCharset(messages: readonly Message[], charset: Charset): readonly Message[] {
  const declared = readCharset(headerText(messages));
  if (charset === UTF8 || declared !== undefined || isAscii(messages)) return messages;
  const domain = messages[0]?.domain;
  return setHeaderField({ messages }, 'Content-Type', `text/plain; charset=${charset.name}`).messages.map(
    (message) => (message.domain === domain ? message : { ...message, domain }),
  );
}
