import {
  beforeNul,
  createMessage,
  describeMessage,
  findHeader,
  getHeaderField,
  hasTranslation,
  isHeader,
  keyOf,
  messagePlace,
  readCharset,
  sameTexts,
  type Catalog,
  type Diagnostic,
  type FormatName,
  type Message,
  type Place,
  type Source,
} from '@msgkit/catalog-core';
import { countUnnamedPythonArguments } from '@msgkit/format-strings';
import { commentLines } from '../core/comments.js';
import type { SourceText } from '../core/decode.js';
import type { Argument, Literal, Occurrence } from '../core/scan.js';
import type { ExtractOptions } from '../options.js';
import { checkWording } from './checks.js';
import { Entry } from './entry.js';
import { applyContext, guessFormats, isFormat } from './formats.js';
import { createHeader, completeHeader } from './header.js';
import { readNotes } from './notes.js';

/** The file that an occurrence comes from. */
export interface Origin {
  readonly source: SourceText;
  readonly formats: readonly FormatName[];
}

/** In every language, GNU ends a message at a NUL, as C would. */
function textOf(text: string, place: Literal, { source }: Origin): string {
  return source.resolve(beforeNul(text), 'string', place);
}

/** Gathers the messages of all files into one template. */
export class TemplateBuilder {
  readonly #options: ExtractOptions;
  readonly #diagnostics: Diagnostic[];
  readonly #entries = new Map<string, Entry>();
  readonly #excluded: ReadonlySet<string>;
  readonly #obsolete: Message[] = [];
  /** The charset that a PO input declares. */
  #charset: string | undefined;

  constructor(options: ExtractOptions, diagnostics: Diagnostic[]) {
    this.#options = options;
    this.#diagnostics = diagnostics;
    const excluded = (options.exclude ?? []).flatMap(({ messages }) => messages);
    this.#excluded = new Set(excluded.filter(({ obsolete }) => !obsolete).map(keyOf));
    if (options.header !== false) this.#addMessage(createHeader(options.header ?? {}));
    if (options.existing) this.#join(options.existing);
  }

  addOccurrence({ msgctxt, msgid, plural, notes }: Occurrence, origin: Origin): void {
    const { literal } = msgid;
    const source = {
      msgctxt: msgctxt === undefined ? undefined : textOf(msgctxt, literal, origin),
      msgid: textOf(literal.text, literal, origin),
      msgidPlural: plural && textOf(plural.literal.text, plural.literal, origin),
    };
    const entry = this.#isText(source, literal, origin) ? this.#entryFor(source, literal) : undefined;
    if (!entry) return;
    entry.references.push({ file: literal.file, line: literal.line });
    this.#applyContext(entry, 'msgid', entry.base.msgid, msgid);
    if (literal.comments) this.#applyComments(entry, literal, origin);
    for (const note of notes ?? [])
      if (!entry.extractedComments.includes(note)) entry.extractedComments.push(note);
    this.#checkReordering(entry, entry.base.msgid, literal);
    guessFormats(entry.formats, entry.base.msgid, origin.formats, false);
    if (plural && entry.base.msgidPlural === undefined)
      this.#addPlural(entry, source.msgidPlural ?? '', plural, origin);
  }

  /** Takes in the live messages of a PO file. Its header gives way to ours, if we write one. */
  addCatalog({ messages }: Catalog): void {
    for (const message of messages) {
      if (message.obsolete || this.#excluded.has(keyOf(message))) continue;
      if (!isHeader(message) || this.#options.header === false) this.#addMessage(message);
      else this.#charset ??= readCharset(message.msgstr[0] ?? '')?.replace(/^CHARSET$/, '') || undefined;
    }
  }

  finish(): Catalog {
    const flagLists = new Map<string, readonly string[]>();
    const share = (flags: string[]): readonly string[] => {
      const key = flags.join();
      if (!flagLists.has(key)) flagLists.set(key, Object.freeze(flags));
      return flagLists.get(key) ?? flags;
    };
    const live = [...this.#entries.values()].map((entry) => {
      for (const error of checkWording(entry, this.#options)) this.#diagnostics.push(error);
      return entry.toMessage(share);
    });
    const messages = live.concat(this.#obsolete.filter((message) => !this.#entries.has(keyOf(message))));
    return { messages: completeHeader(messages, this.#options, this.#charset) };
  }

  /** GNU drops obsolete entries. The joined file is about to be overwritten, so we keep those that are translated. */
  #join(existing: Catalog): void {
    const header = findHeader(existing.messages);
    if (header && this.#options.header !== false && getHeaderField(existing, 'Language')) {
      const message = 'the header of this translation is replaced by that of a template';
      this.#warn(
        messagePlace(header),
        'header-replaced',
        message,
        'keep it with --omit-header, or use msgmerge',
      );
    }
    this.addCatalog(existing);
    for (const message of existing.messages) {
      if (message.obsolete && hasTranslation(message)) this.#obsolete.push(message);
    }
  }

  #addMessage(message: Message): void {
    const entry = this.#entries.get(keyOf(message)) ?? new Entry(message);
    this.#entries.set(keyOf(message), entry);
    if (sameTexts(entry.base.msgstr, message.msgstr)) return entry.absorb(message);
    this.#diagnostics.push({
      ...messagePlace(message),
      code: 'duplicate-message',
      severity: 'error',
      message: `duplicate message definition: ${describeMessage(message)} has another translation here`,
      related: [{ ...messagePlace(entry.base), message: 'this is the location of the first definition' }],
    });
  }

  /** GNU drops the bytes that make no character, and so writes a message that no program would ever ask for. */
  #isText({ msgctxt = '', msgid, msgidPlural = '' }: Source, place: Literal, origin: Origin): boolean {
    if (msgid.isWellFormed() && msgctxt.isWellFormed() && msgidPlural.isWellFormed()) return true;
    if (this.#options.take !== 'all') origin.source.refuse('string', place);
    this.#warn(place, 'binary-string', 'this string is not text in the charset of the file, and is left out');
    return false;
  }

  #entryFor(source: Source, place: Literal): Entry | undefined {
    const { msgctxt, msgid, msgidPlural } = source;
    const key = keyOf(source);
    if (this.#excluded.has(key)) return undefined;
    let entry = this.#entries.get(key);
    if (!entry) {
      const origin = { file: place.file, line: place.line, msgstrLine: place.line };
      entry = new Entry(createMessage({ msgctxt, msgid, msgstr: [this.#draft(msgid)], origin }));
      this.#entries.set(key, entry);
    } else if (key === '' && this.#options.header !== false) {
      this.#warn(
        place,
        'empty-msgid',
        'empty msgid: gettext("") returns the header entry, not the empty string',
      );
    } else if ((msgidPlural === undefined) !== (entry.base.msgidPlural === undefined)) {
      const message = `${describeMessage(source)} is used without plural and with plural`;
      this.#warn(place, 'mixed-plural', message, 'reword one of the two, or give it a context');
    }
    entry.inSource = true;
    return entry;
  }

  #draft(text: string): string {
    const { msgstr } = this.#options;
    return msgstr ? msgstr.prefix + text + msgstr.suffix : '';
  }

  #addPlural(entry: Entry, msgidPlural: string, plural: Argument, origin: Origin): void {
    entry.base = { ...entry.base, msgidPlural, msgstr: [...entry.base.msgstr, this.#draft(msgidPlural)] };
    this.#applyContext(entry, 'msgid_plural', msgidPlural, plural);
    guessFormats(entry.formats, msgidPlural, origin.formats, true);
    this.#checkReordering(entry, msgidPlural, plural.literal);
  }

  #applyContext(entry: Entry, field: string, text: string, { literal, formats }: Argument): void {
    const complaint = applyContext(entry.formats, text, formats);
    if (complaint)
      this.#warn(literal, 'invalid-format', `the ${field} is used as a format string, but is ${complaint}`);
  }

  #applyComments(entry: Entry, literal: Literal, { source }: Origin): void {
    const lines = commentLines(literal.comments).map((line) => source.resolve(line, 'comment', literal));
    const { comments, directives } = readNotes(lines, this.#options.commentTag);
    entry.addComments(comments);
    for (const directive of directives) entry.applyDirective(directive);
  }

  #checkReordering(entry: Entry, text: string, place: Place): void {
    if (!isFormat(entry.formats, 'python') || countUnnamedPythonArguments(text) < 2) return;
    const message = 'a translator cannot reorder the unnamed arguments of this format string';
    this.#warn(place, 'unnamed-arguments', message, 'name them, as in %(count)d, and pass a mapping');
  }

  #warn({ file, line }: Place, code: string, message: string, fix?: string): void {
    this.#diagnostics.push({ file, line, code, severity: 'warning', message, fix });
  }
}
