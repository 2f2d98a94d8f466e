import {
  activeFormats,
  describeMessage,
  hasTranslation,
  sameTexts,
  translationPlace,
  type Diagnostic,
  type FormatName,
  type Message,
} from '@msgkit/catalog-core';
import { checkMessageFormat } from '@msgkit/format-strings';
import { sourceText } from '../filter/translations.js';
import type { Dialect } from './dialect.js';
import { convertAround, hideSpans, type Span } from './mask.js';
import { directivesOf, protectedSpans } from './protect.js';

/** `msgfmt -c` compares the newlines at each end of a translation with those of the msgid. */
function sameOutline(a: string, b: string): boolean {
  return (
    (a === '') === (b === '') &&
    (a[0] === '\n') === (b[0] === '\n') &&
    (a.at(-1) === '\n') === (b.at(-1) === '\n')
  );
}

function keepsDirectives(
  text: string,
  directives: readonly Span[],
  converted: string,
  formats: readonly FormatName[],
): boolean {
  const found = directivesOf(converted, formats);
  return (
    found.length === directives.length &&
    directives.every(
      ({ start, end }, index) =>
        text.slice(start, end) === converted.slice(found[index]?.start, found[index]?.end),
    )
  );
}

/** Whether a msgid and its plural disagree, which `msgfmt -c` minds only once they are used as translations. */
function hasUnevenSource(message: Message, formats: readonly FormatName[]): boolean {
  if (message.msgidPlural === undefined) return false;
  return (
    !sameOutline(message.msgid, message.msgidPlural) ||
    formats.some((format) => checkMessageFormat(message, format).length > 0)
  );
}

function takesMsgid(message: Message, { usesMsgid }: Dialect): boolean {
  return !message.obsolete && usesMsgid !== undefined && (usesMsgid === 'always' || !hasTranslation(message));
}

/** The message with `nplurals` forms to convert: its translations, or copies of its source, or empty ones. */
function startingPoint(message: Message, fromMsgid: boolean, nplurals: number | undefined): Message {
  if (!fromMsgid && hasTranslation(message)) return message;
  const length = message.msgidPlural === undefined ? 1 : (nplurals ?? message.msgstr.length);
  const msgstr: string[] = [];
  for (let form = 0; form < length; form++) msgstr.push(fromMsgid ? sourceText(message, form) : '');
  return fromMsgid ? { ...message, msgstr, fuzzy: false, previous: undefined } : { ...message, msgstr };
}

/** One message in a dialect. */
export function convertMessage(
  original: Message,
  dialect: Dialect,
  nplurals: number | undefined,
  report: (diagnostic: Diagnostic) => void,
): Message {
  if (original.obsolete && dialect.usesMsgid === 'always') return original;
  const fromMsgid = takesMsgid(original, dialect);
  const message = startingPoint(original, fromMsgid, nplurals);
  const formats = activeFormats(message.flags);
  let fuzzy = message.fuzzy;
  const distrust = (code: string, cause: string): void => {
    fuzzy = true;
    const text = `${describeMessage(message)} is marked fuzzy: ${cause}`;
    report({ ...translationPlace(message), code, severity: 'warning', message: text });
  };

  if (fromMsgid && hasUnevenSource(message, formats))
    distrust('uneven-plural', 'msgid and msgid_plural differ in their directives or newlines');
  const msgstr = message.msgstr.map((text) => {
    if (text === '' || dialect.concerns?.test(text) === false) return text;
    const directives = directivesOf(text, formats);
    const spans = protectedSpans(text, directives);
    if (dialect.needsReview?.(hideSpans(text, spans))) fuzzy = true;
    const converted = convertAround(text, spans, dialect.convert);
    if (
      converted === text ||
      (sameOutline(text, converted) && keepsDirectives(text, directives, converted, formats))
    )
      return converted;
    distrust('not-converted', 'converting it would empty it, or change its directives or outer newlines');
    return text;
  });
  const isSame = fuzzy === message.fuzzy && sameTexts(msgstr, message.msgstr);
  return isSame ? message : { ...message, msgstr, fuzzy };
}
