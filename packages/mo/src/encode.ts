import {
  activeFormats,
  beforeNul,
  CONTEXT_SEPARATOR,
  describeMessage,
  fail,
  keyOf,
  translationPlace,
  type Message,
} from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { systemDependentSpans } from '@msgkit/format-strings';
import { arrangePlainly, type Arrangement } from './arrange.js';
import { arrangeWithKernel } from './kernel.js';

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

/** The plain way is through fewer messages before the kernel has started. */
const MIN_KERNEL_MESSAGES = 100;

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

/**
 * Encodes and sorts ordinary messages. One call of the encoder for all is several times as fast as one for each string.
 * The NULs show where each ends.
 */
export function encodeFixed(messages: readonly Message[], charset: Charset, hashSize: number): Arrangement {
  const count = messages.length;
  const formCounts = new Uint32Array(2 * count);
  const keys: string[] = [];
  const translations: string[] = [];
  for (let index = 0; index < count; index++) {
    const { msgidPlural, msgstr } = messages[index]!;
    keys.push(keyOf(messages[index]!));
    if (msgidPlural !== undefined) keys.push(msgidPlural);
    for (let form = 0; form < msgstr.length; form++) translations.push(msgstr[form]!);
    formCounts[index] = msgidPlural === undefined ? 1 : 2;
    formCounts[count + index] = msgstr.length;
  }
  const encode = (forms: readonly string[]): Uint8Array =>
    charset.encode(forms.join('\0')) ?? refuseCharacters(messages, charset);
  const arrange = (bytes: Uint8Array): Arrangement =>
    (count >= MIN_KERNEL_MESSAGES ? arrangeWithKernel({ bytes, formCounts }, hashSize) : undefined) ??
    arrangePlainly({ bytes, formCounts }, hashSize);

  // A NUL inside a form would start another. Hardly any catalog has one, so they are cut only if bytes are left over.
  const forms = keys.concat(translations, '');
  const bytes = encode(forms);
  const arrangement = arrange(bytes);
  return arrangement.bytes.length === bytes.length ? arrangement : arrange(encode(forms.map(beforeNul)));
}

export function isSystemDependent({ flags, msgid, msgstr }: Message): boolean {
  if (flags.length === 0) return false;
  // GNU looks at neither the context nor msgid_plural.
  let hasSegment = systemDependentSpans(msgid, false).length > 0;
  for (let form = 0; form < msgstr.length; form++)
    hasSegment ||= systemDependentSpans(msgstr[form]!, true).length > 0;
  return hasSegment && activeFormats(flags).some((format) => format === 'c' || format === 'objc');
}

export function encodeDependent(message: Message, charset: Charset): Pair<DependentString> {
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
