import {
  activeFormats,
  beforeNul,
  CONTEXT_SEPARATOR,
  describeMessage,
  fail,
  isAsciiText,
  keyOf,
  translationPlace,
  type Message,
} from '@msgkit/catalog-core';
import { byteString, type Charset } from '@msgkit/charsets';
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

/** The ordinary strings of `count` messages, end to end: all their keys, and then all their translations. */
export interface FixedStrings {
  readonly count: number;
  readonly bytes: Uint8Array;
  /** Where each string starts, and then where the last one ends. */
  readonly starts: Uint32Array;
}

/** The bytes of a catalog's strings, each with its final NUL. */
export interface EncodedStrings {
  readonly fixed: FixedStrings;
  readonly dependent: Pair<DependentString>[];
}

function refuseCharacters(messages: readonly Message[], charset: Charset): never {
  const message = messages.find(
    (candidate) => !charset.encode([keyOf(candidate), pluralText(candidate), ...candidate.msgstr].join('\0')),
  );
  const subject = message ? describeMessage(message) : 'the catalog';
  fail('unencodable-character', `${subject} has a character that ${charset.name} lacks`, {
    ...(message && translationPlace(message)),
    fix: 'declare charset=UTF-8 in the header',
  });
}

/** The forms of a key or a translation, with NULs between them. A NUL inside one would start another form. */
function joinForms(forms: readonly string[]): string {
  return forms.length === 1 ? beforeNul(forms[0] ?? '') : forms.map(beforeNul).join('\0');
}

function pluralText({ msgidPlural }: Message): string {
  return msgidPlural === undefined ? '' : `${beforeNul(msgidPlural)}\0`;
}

/** Orders messages by the bytes of their keys. Spelled one character to a byte, those need no comparison function. */
function sortByKey(messages: readonly Message[], charset: Charset): Message[] {
  const byKey = new Map<string, Message>();
  for (const message of messages) {
    const key = keyOf(message);
    const spelling = isAsciiText(key)
      ? key
      : byteString(charset.encode(key) ?? refuseCharacters([message], charset));
    byKey.set(spelling, message);
  }
  return [...byKey.keys()].sort().map((key) => byKey.get(key) as Message);
}

/** One call of the encoder for all is several times as fast as one for each string. The NULs show where each ends. */
function encodeFixed(unsorted: readonly Message[], charset: Charset): FixedStrings {
  const messages = sortByKey(unsorted, charset);
  const keys = messages.map((message) =>
    message.msgidPlural === undefined
      ? beforeNul(keyOf(message))
      : joinForms([keyOf(message), message.msgidPlural]),
  );
  const texts = keys.concat(
    messages.map(({ msgstr }) => joinForms(msgstr)),
    '',
  );
  const bytes = charset.encode(texts.join('\0')) ?? refuseCharacters(messages, charset);

  const count = messages.length;
  const starts = new Uint32Array(2 * count + 1);
  for (let index = 0, at = 0; index < 2 * count; index++) {
    const { msgidPlural, msgstr } = messages[index % count] as Message;
    let forms = index >= count ? msgstr.length : msgidPlural === undefined ? 1 : 2;
    for (; forms > 0; forms--) at = bytes.indexOf(0, at) + 1;
    starts[index + 1] = at;
  }
  return { count, bytes, starts };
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
    for (const text of texts.map((form) => `${beforeNul(form)}\0`)) {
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

/** Encodes messages. The fixed ones are sorted by their bytes, and the system-dependent ones keep their order. */
export function encodeStrings(messages: readonly Message[], charset: Charset): EncodedStrings {
  const fixed: Message[] = [];
  const dependent: Message[] = [];
  for (const message of messages) (isSystemDependent(message) ? dependent : fixed).push(message);
  return {
    fixed: encodeFixed(fixed, charset),
    dependent: dependent.map((message) => encodeDependent(message, charset)),
  };
}
