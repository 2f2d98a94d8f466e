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

function pluralText({ msgidPlural }: Message): string {
  return msgidPlural === undefined ? '' : `${beforeNul(msgidPlural)}\0`;
}

/** Orders keys by their bytes. Spelled one character to a byte, as ASCII is already, they need no comparison function. */
function sortKeys(keys: string[], byKey: ReadonlyMap<string, Message>, charset: Charset): string[] {
  const bySpelling = new Map<string, string>();
  const spellings = keys.map((key) => {
    if (isAsciiText(key)) return key;
    const spelling = byteString(charset.encode(key) ?? refuseCharacters([byKey.get(key)!], charset));
    bySpelling.set(spelling, key);
    return spelling;
  });
  spellings.sort();
  return bySpelling.size === 0
    ? spellings
    : spellings.map((spelling) => bySpelling.get(spelling) ?? spelling);
}

/** Where the strings start, given the number of forms in each. */
function findStarts(bytes: Uint8Array, formCounts: Uint32Array): Uint32Array {
  const starts = new Uint32Array(formCounts.length + 1);
  let at = 0;
  for (let index = 0; index < formCounts.length; index++) {
    for (let forms = formCounts[index]!; forms > 0; forms--) at = bytes.indexOf(0, at) + 1;
    starts[index + 1] = at;
  }
  return starts;
}

/** One call of the encoder for all is several times as fast as one for each string. The NULs show where each ends. */
function encodeFixed(
  keys: readonly string[],
  byKey: ReadonlyMap<string, Message>,
  charset: Charset,
): FixedStrings {
  const count = keys.length;
  const formCounts = new Uint32Array(2 * count);
  const sources: string[] = [];
  const translations: string[] = [];
  for (let index = 0; index < count; index++) {
    const { msgidPlural, msgstr } = byKey.get(keys[index]!)!;
    sources.push(keys[index]!);
    if (msgidPlural !== undefined) sources.push(msgidPlural);
    for (let form = 0; form < msgstr.length; form++) translations.push(msgstr[form]!);
    formCounts[index] = msgidPlural === undefined ? 1 : 2;
    formCounts[count + index] = msgstr.length;
  }
  const encode = (forms: readonly string[]): FixedStrings => {
    const bytes =
      charset.encode(forms.join('\0')) ??
      refuseCharacters(
        keys.map((key) => byKey.get(key)!),
        charset,
      );
    return { count, bytes, starts: findStarts(bytes, formCounts) };
  };
  // A NUL inside a form would start another. Hardly any catalog has one, so they are cut only if one is left over.
  const forms = sources.concat(translations, '');
  const whole = encode(forms);
  return whole.starts.at(-1) === whole.bytes.length ? whole : encode(forms.map(beforeNul));
}

function isSystemDependent({ flags, msgid, msgstr }: Message): boolean {
  if (flags.length === 0) return false;
  // GNU looks at neither the context nor msgid_plural.
  let hasSegment = systemDependentSpans(msgid, false).length > 0;
  for (let form = 0; form < msgstr.length; form++)
    hasSegment ||= systemDependentSpans(msgstr[form]!, true).length > 0;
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
export function encodeStrings(byKey: ReadonlyMap<string, Message>, charset: Charset): EncodedStrings {
  const fixed: string[] = [];
  const dependent: Message[] = [];
  byKey.forEach((message, key) => {
    if (isSystemDependent(message)) dependent.push(message);
    else fixed.push(key);
  });
  return {
    fixed: encodeFixed(sortKeys(fixed, byKey, charset), byKey, charset),
    dependent: dependent.map((message) => encodeDependent(message, charset)),
  };
}
