import { mapTexts, textsOf, withCharset, type Message } from '@msgkit/catalog-core';
import { recode, UTF8, type Charset } from '@msgkit/charsets';
import { charsetOf } from '@msgkit/po';
import { mapVersions, type Versions } from './versions.js';

type Messages = readonly Message[];

function recodeAll(messages: Messages, from: Charset, to: Charset): Messages {
  if (from.name === to.name) return messages;
  return messages.map((message) => mapTexts(message, (text) => recode(text, from, to)));
}

/** The versions with their text as one charset reads it, so that converting a file changes none of its messages. */
export function inCommonCharset(versions: Versions<Messages>): [Versions<Messages>, Charset] {
  const { base, ours, theirs } = mapVersions(versions, charsetOf);
  const common = base.name === ours.name && ours.name === theirs.name ? ours : UTF8;
  return [mapVersions(versions, (messages) => recodeAll(messages, charsetOf(messages), common)), common];
}

/** Merged messages for the charset that their header declares, or for UTF-8 if that one lacks a character. */
export function inDeclaredCharset(
  messages: Messages,
  common: Charset,
): { messages: Messages; outgrown?: Charset } {
  const declared = charsetOf(messages);
  const recoded = recodeAll(messages, common, declared);
  if (declared === UTF8 || declared.encode(recoded.flatMap(textsOf).join('\n'))) return { messages: recoded };
  return { messages: withCharset(recodeAll(messages, common, UTF8), UTF8.name), outgrown: declared };
}
