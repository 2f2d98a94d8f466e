import {
  activeFormats,
  CONTEXT_SEPARATOR,
  describeMessage,
  fail,
  keyOf,
  translationPlace,
  type Message,
} from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { systemDependentSpans } from '@msgkit/format-strings';

/** A key and its translation, in some form. */
export interface Pair<Side> {
  readonly key: Side;
  readonly translation: Side;
}

/** A string with holes that the C library fills when it loads the file. A segment follows each piece but the last. */
export interface DependentString {
  readonly pieces: readonly Uint8Array[];
  /** Names such as `PRIu64` and `I`. */
  readonly segments: readonly string[];
}

/** The bytes of a catalog's strings, each with its final NUL. */
export interface EncodedStrings {
  readonly fixed: Pair<Uint8Array>[];
  readonly dependent: Pair<DependentString>[];
}

function refuseCharacters(messages: readonly Message[], charset: Charset): never {
  const message = messages.find((candidate) => !charset.encode(textOf(candidate)));
  const subject = message ? describeMessage(message) : 'the catalog';
  fail('unencodable-character', `${subject} has a character that ${charset.name} lacks`, {
    ...(message && translationPlace(message)),
    fix: 'declare charset=UTF-8 in the header',
  });
}

/** A string ends at its first NUL, as in C. Kept, the NUL would start another plural form. */
function terminated(text: string): string {
  const end = text.indexOf('\0');
  return end < 0 ? `${text}\0` : text.slice(0, end + 1);
}

function pluralText({ msgidPlural }: Message): string {
  return msgidPlural === undefined ? '' : terminated(msgidPlural);
}

function textOf(message: Message): string {
  let text = terminated(keyOf(message)) + pluralText(message);
  for (const form of message.msgstr) text += terminated(form);
  return text;
}

/** One call of the encoder for all is several times as fast as one for each string. The NULs show where to cut. */
function encodeFixed(messages: readonly Message[], charset: Charset): Pair<Uint8Array>[] {
  const bytes = charset.encode(messages.map(textOf).join('')) ?? refuseCharacters(messages, charset);
  let at = 0;
  const take = (strings: number): Uint8Array => {
    const start = at;
    for (let taken = 0; taken < strings; taken++) at = bytes.indexOf(0, at) + 1;
    return bytes.subarray(start, at);
  };
  return messages.map(({ msgidPlural, msgstr }) => ({
    key: take(msgidPlural === undefined ? 1 : 2),
    translation: take(msgstr.length),
  }));
}

function isSystemDependent({ flags, msgid, msgstr }: Message): boolean {
  if (flags.length === 0) return false;
  // GNU looks at neither the context nor msgid_plural.
  const hasSegment =
    systemDependentSpans(msgid, false).length > 0 ||
    msgstr.some((form) => systemDependentSpans(form, true).length > 0);
  return hasSegment && activeFormats(flags).some((format) => format === 'c' || format === 'objc');
}

function encodeDependent(message: Message, charset: Charset): Pair<DependentString> {
  const split = (
    before: string,
    texts: readonly string[],
    after: string,
    translated: boolean,
  ): DependentString => {
    const pieces: string[] = [];
    const segments: string[] = [];
    let piece = before;
    for (const text of texts.map(terminated)) {
      let at = 0;
      for (const { start, end } of systemDependentSpans(text, translated)) {
        pieces.push(piece + text.slice(at, start));
        segments.push(text.slice(start, end).replaceAll(/[<>]/g, ''));
        piece = '';
        at = end;
      }
      piece += text.slice(at);
    }
    const encode = (text: string): Uint8Array => charset.encode(text) ?? refuseCharacters([message], charset);
    return { pieces: [...pieces, piece + after].map(encode), segments };
  };
  const context = message.msgctxt === undefined ? '' : message.msgctxt + CONTEXT_SEPARATOR;
  return {
    key: split(context, [message.msgid], pluralText(message), false),
    translation: split('', message.msgstr, '', true),
  };
}

function compareKeys({ key: a }: Pair<Uint8Array>, { key: b }: Pair<Uint8Array>): number {
  let at = 0;
  while (a[at] === b[at] && a[at]) at++;
  return (a[at] ?? 0) - (b[at] ?? 0);
}

/** Encodes messages. The fixed ones are sorted by their bytes, and the system-dependent ones keep their order. */
export function encodeStrings(messages: readonly Message[], charset: Charset): EncodedStrings {
  const fixed: Message[] = [];
  const dependent: Message[] = [];
  for (const message of messages) (isSystemDependent(message) ? dependent : fixed).push(message);
  return {
    fixed: encodeFixed(fixed, charset).sort(compareKeys),
    dependent: dependent.map((message) => encodeDependent(message, charset)),
  };
}
