import type { Diagnostic, Place } from './diagnostic.js';
import { isAsciiText } from './text.js';

/** Where a program uses a message: one item of a `#:` line. */
export interface Reference {
  readonly file: string;
  readonly line?: number | undefined;
}

/** The untranslated side of a message. */
export interface Source {
  /** No context and an empty context are different keys. */
  readonly msgctxt?: string | undefined;
  readonly msgid: string;
  readonly msgidPlural?: string | undefined;
}

/** Where a message was read: `line` is the line of its msgid. */
export interface Origin extends Place {
  readonly line: number;
  /** The line of its msgstr, which is where GNU points for a fault in a translation. */
  readonly msgstrLine: number;
}

/** One entry of a catalog. The header is the entry with an empty msgid and no context. */
export interface Message extends Source {
  /** The translation, or one for each plural form. An untranslated message holds empty strings. */
  readonly msgstr: readonly string[];
  /** The translator's comments: `# `. */
  readonly comments: readonly string[];
  /** The programmer's comments: `#.`. */
  readonly extractedComments: readonly string[];
  readonly references: readonly Reference[];
  readonly fuzzy: boolean;
  /** Every flag but `fuzzy`, such as `c-format`, `range: 1..5` or `no-wrap`. */
  readonly flags: readonly string[];
  /** The source that a fuzzy translation was made for: `#|`. */
  readonly previous?: Source | undefined;
  readonly obsolete: boolean;
  /** Absent for the default domain, `messages`. */
  readonly domain?: string | undefined;
  readonly origin?: Origin | undefined;
}

/** Whatever messages share is frozen, so that a program which changes one message cannot change them all. */
export const NONE: readonly never[] = Object.freeze([]);
const UNTRANSLATED: readonly string[] = Object.freeze(['']);

/** Builds a message, filling in what is left out. Every message made here has the same shape, which keeps loops fast. */
export function createMessage(fields: Partial<Message> & Source): Message {
  return {
    msgctxt: fields.msgctxt,
    msgid: fields.msgid,
    msgidPlural: fields.msgidPlural,
    msgstr: fields.msgstr ?? (fields.msgidPlural === undefined ? UNTRANSLATED : ['', '']),
    comments: fields.comments ?? NONE,
    extractedComments: fields.extractedComments ?? NONE,
    references: fields.references ?? NONE,
    fuzzy: fields.fuzzy ?? false,
    flags: fields.flags ?? NONE,
    previous: fields.previous,
    obsolete: fields.obsolete ?? false,
    domain: fields.domain,
    origin: fields.origin,
  };
}

/** A message as it stays in a catalog once the program no longer has it. */
export function obsoleteMessage(message: Message): Message {
  return createMessage({ ...message, extractedComments: NONE, references: NONE, obsolete: true });
}

/** What stands between the context and the msgid in a key, here and in MO files. */
export const CONTEXT_SEPARATOR = '\u0004';

/** The string that identifies a message within its domain. */
export function keyOf({ msgctxt, msgid }: Source): string {
  return msgctxt === undefined ? msgid : msgctxt + CONTEXT_SEPARATOR + msgid;
}

/** The context and the msgid in a key. */
export function splitKey(key: string): Source {
  const separator = key.indexOf(CONTEXT_SEPARATOR);
  return { msgctxt: separator < 0 ? undefined : key.slice(0, separator), msgid: key.slice(separator + 1) };
}

export function isHeader(message: Source): boolean {
  return message.msgid === '' && message.msgctxt === undefined;
}

/** Whether a message is a header that is not obsolete, and so speaks for its domain. */
export function isLiveHeader(message: Message): boolean {
  return isHeader(message) && !message.obsolete;
}

/** Whether the first form is filled in, which is all that GNU asks of a translated message. */
export function isTranslated(message: Message): boolean {
  return Boolean(message.msgstr[0]);
}

/** Whether any form holds a translator's work. */
export function hasTranslation(message: Message): boolean {
  return message.msgstr.some(Boolean);
}

/** A message's msgid as a diagnostic shows it: quoted, on one line, and cut short when long. */
export function describeMessage({ msgctxt, msgid }: Source): string {
  const quote = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
  return msgctxt === undefined ? quote(msgid) : `${quote(msgid)} (context ${quote(msgctxt)})`;
}

/** The place to report a fault in the translation of a message. */
export function translationPlace({ origin }: Message): Place {
  return { file: origin?.file, line: origin?.msgstrLine };
}

/** The place to report a fault in a message as a whole. */
export function messagePlace({ origin }: Message): Place {
  return { file: origin?.file, line: origin?.line };
}

/** The error for a message whose key an earlier one has. */
export function duplicateError(first: Message, second: Message, fix: string): Diagnostic {
  return {
    ...messagePlace(second),
    code: 'duplicate-message',
    severity: 'error',
    message: `duplicate message definition of ${describeMessage(second)}`,
    related: [{ ...messagePlace(first), message: 'this is the location of the first definition' }],
    fix,
  };
}

/** Every piece of text in a message that a file's charset must be able to hold. */
export function textsOf(message: Message): string[] {
  const { msgstr, comments, extractedComments, previous } = message;
  return sourceTexts(message).concat(
    msgstr,
    comments,
    extractedComments,
    previous ? sourceTexts(previous) : NONE,
  );
}

/** Whether messages can do without a charset. */
export function isAscii(messages: readonly Message[]): boolean {
  return messages.every((message) => textsOf(message).every(isAsciiText));
}

function hasRepeats(references: readonly Reference[]): boolean {
  for (let i = 1; i < references.length; i++) {
    for (let j = 0; j < i; j++) {
      if (references[i]?.line === references[j]?.line && references[i]?.file === references[j]?.file)
        return true;
    }
  }
  return false;
}

/** The references without repeats, in the order of their first appearance. */
export function uniqueReferences(references: readonly Reference[]): readonly Reference[] {
  // Comparing all pairs beats hashing on the short lists that nearly every message has.
  if (references.length <= 32 && !hasRepeats(references)) return references;
  return [
    ...new Map(references.map((reference) => [`${reference.line} ${reference.file}`, reference])).values(),
  ];
}

/** A copy of a message with `change` applied to each of its `textsOf`. */
export function mapTexts(message: Message, change: (text: string) => string): Message {
  const changeSource = ({ msgctxt, msgid, msgidPlural }: Source): Source => ({
    msgctxt: msgctxt && change(msgctxt),
    msgid: change(msgid),
    msgidPlural: msgidPlural && change(msgidPlural),
  });
  return {
    ...message,
    ...changeSource(message),
    msgstr: message.msgstr.map(change),
    comments: message.comments.map(change),
    extractedComments: message.extractedComments.map(change),
    previous: message.previous && changeSource(message.previous),
  };
}

function sourceTexts({ msgctxt = '', msgid, msgidPlural = '' }: Source): string[] {
  return [msgctxt, msgid, msgidPlural];
}
