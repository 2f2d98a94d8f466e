// CSV, TMX and XLIFF hold pairs of texts. All else that a message has travels beside the pair, as named texts.
import { createMessage, type Message, type Origin, type Reference } from '@msgkit/catalog-core';
import { CommentReader } from '@msgkit/po';

// prettier-ignore
export const DETAIL_NAMES = [
  'context', 'source_plural', 'fuzzy', 'flags', 'translator_comments', 'developer_comments', 'location',
  'previous_context', 'previous_source', 'previous_source_plural', 'obsolete', 'domain',
] as const;

export type DetailName = (typeof DETAIL_NAMES)[number];

/** An empty text is not the same as none: a context can be empty. */
export type Details = { [Name in DetailName]?: string | undefined };

function joinLines(lines: readonly string[]): string | undefined {
  return lines.length > 0 ? lines.join('\n') : undefined;
}

const NO_LINES: readonly string[] = [];

function splitLines(text: string | undefined): readonly string[] {
  return text?.split(/\r?\n/) ?? NO_LINES;
}

export function printReference({ file, line }: Reference): string {
  // These isolates are how later GNU versions keep a name with spaces in one piece.
  const name = /^[^\u2068]*[ \t]/.test(file) ? `\u2068${file}\u2069` : file;
  return line === undefined ? name : `${name}:${line}`;
}

export function detailsOf(message: Message): Details {
  return {
    context: message.msgctxt,
    source_plural: message.msgidPlural,
    fuzzy: message.fuzzy ? 'True' : undefined,
    flags: message.flags.join(', ') || undefined,
    translator_comments: joinLines(message.comments),
    developer_comments: joinLines(message.extractedComments),
    location: message.references.map(printReference).join(' ') || undefined,
    previous_context: message.previous?.msgctxt,
    previous_source: message.previous?.msgid,
    previous_source_plural: message.previous?.msgidPlural,
    obsolete: message.obsolete ? 'True' : undefined,
    domain: message.domain,
  };
}

/** Adds a line to a detail, such as a second note. */
export function addDetail(details: Details, name: DetailName, text: string): void {
  details[name] = details[name] === undefined ? text : `${details[name]}\n${text}`;
}

/** A spreadsheet saves "False" in its user's language. Any other mark counts as yes, so that a draft stays a draft. */
const NO =
  /^(?:|0|n|no|non|nein|-|false|falsch|faux|falso|onwaar|falsk|falskt|usann|epätosi|fałsz|nepravda|hamis|yanlış|ложь)$/i;

function isSet(text: string | undefined): boolean {
  return text !== undefined && !NO.test(text.trim());
}

/** Makes messages from pairs of texts and their details. */
export class MessageBuilder {
  readonly #comments = new CommentReader();
  readonly #file: string | undefined;

  constructor(file: string | undefined) {
    this.#file = file;
  }

  build(msgid: string, msgstr: readonly string[], details: Details, line: number): Message {
    if (details.flags !== undefined) this.#comments.add(`,${details.flags}`);
    if (details.location !== undefined) this.#comments.add(`:${details.location.replaceAll('\n', ' ')}`);
    const { flags, fuzzy, references } = this.#comments.take();
    const origin: Origin = { file: this.#file, line, msgstrLine: line };
    const previous = details.previous_source;
    return createMessage({
      msgctxt: details.context,
      msgid,
      msgidPlural: details.source_plural,
      msgstr,
      comments: splitLines(details.translator_comments),
      extractedComments: splitLines(details.developer_comments),
      references,
      fuzzy: fuzzy || isSet(details.fuzzy),
      flags,
      previous:
        previous === undefined
          ? undefined
          : {
              msgctxt: details.previous_context,
              msgid: previous,
              msgidPlural: details.previous_source_plural,
            },
      obsolete: isSet(details.obsolete),
      domain: details.domain || undefined,
      origin,
    });
  }
}
