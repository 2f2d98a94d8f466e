import {
  CONTEXT_SEPARATOR,
  createMessage,
  DEFAULT_DOMAIN,
  type Message,
  type Place,
  type Source,
} from '@msgkit/catalog-core';
import type { Charset } from '@msgkit/charsets';
import { CommentReader } from './comments.js';

import type { Problems } from './problems.js';
import { Scanner, type Token } from './scanner.js';

/** Thrown, once the error is reported, to give up on an entry. */
const BROKEN_ENTRY = new Error('broken entry');

const FORBIDDEN_CHARACTERS = /[\0\x04]/;

const ENTRIES_PER_REPORT = 4096;

/**
 * Reads the entries of a PO file by recursive descent:
 *
 *     entry  = comment* [#| source] source (msgstr string+ | (msgstr[N] string+)+)
 *     source = [msgctxt string+] msgid string+ [msgid_plural string+]
 *
 * After an error it resumes at the next entry, so that one run reports them all.
 */
export class Parser {
  readonly #scanner: Scanner;
  readonly #problems: Problems;
  readonly #charset: Charset;
  readonly #comments: CommentReader;
  #domain: string | undefined;
  /** Whether the entry being read began behind `#~`. */
  #obsolete = false;
  #msgidLine = 0;
  #msgidColumn = 0;

  constructor(text: string, charset: Charset, problems: Problems, sourceComments?: boolean) {
    this.#comments = new CommentReader(sourceComments);
    this.#scanner = new Scanner(text, problems);
    this.#problems = problems;
    this.#charset = charset;
  }

  /** `onProgress` is told how many characters have been read, after each few thousand entries. */
  parse(onProgress?: (done: number) => void): Message[] {
    const scanner = this.#scanner;
    const messages: Message[] = [];
    let nextReport = ENTRIES_PER_REPORT;
    scanner.next();
    while (scanner.token !== 'end' && !this.#problems.tooMany) {
      if (messages.length >= nextReport) {
        onProgress?.(scanner.lineStart);
        nextReport += ENTRIES_PER_REPORT;
      }
      if (scanner.token === 'comment') {
        this.#comments.add(scanner.value);
        scanner.next();
        continue;
      }
      try {
        this.#obsolete = scanner.obsolete;
        if (scanner.token === 'domain') this.#parseDomain();
        else messages.push(this.#parseEntry());
      } catch (error) {
        if (error !== BROKEN_ENTRY) throw error;
        this.#skipToNextEntry();
      }
    }
    return messages;
  }

  #parseDomain(): void {
    const name = this.#parseField(false);
    this.#domain = name === DEFAULT_DOMAIN ? undefined : name;
    this.#comments.take();
  }

  #parseEntry(): Message {
    const scanner = this.#scanner;

    const { comments, extractedComments, references, fuzzy, flags } = this.#comments.take();
    const previous = scanner.previous ? this.#parseSource(true) : undefined;
    const { msgctxt, msgid, msgidPlural } = this.#parseSource(false);
    const origin = { file: this.#problems.file, line: this.#msgidLine, msgstrLine: scanner.line };
    const msgstr = msgidPlural === undefined ? this.#parseSingular() : this.#parsePluralForms();
    return createMessage({
      msgctxt,
      msgid,
      msgidPlural,
      msgstr,
      comments,
      extractedComments,
      references,
      fuzzy,
      flags,
      previous,
      obsolete: this.#obsolete,
      domain: this.#domain,
      origin,
    });
  }

  #parseSource(previous: boolean): Source {
    const msgctxt = this.#at('msgctxt', previous) ? this.#parseField(previous) : undefined;
    if (!this.#at('msgid', previous)) this.#expected(previous ? '#| msgid' : 'msgid');
    this.#msgidLine = this.#scanner.line;
    this.#msgidColumn = this.#scanner.column;
    const msgid = this.#parseField(previous);
    const msgidPlural = this.#at('msgid_plural', previous) ? this.#parseField(previous) : undefined;
    return { msgctxt, msgid, msgidPlural };
  }

  #parseSingular(): string[] {
    if (this.#at('msgstr', false)) return [this.#parseField(false)];
    if (this.#at('msgstr[]', false)) {
      this.#reject(
        this.#msgidPlace(),
        'missing-msgid-plural',
        "missing 'msgid_plural' section",
        'add msgid_plural, or write msgstr without an index',
      );
    }
    return this.#missingTranslation('msgstr');
  }

  #parsePluralForms(): string[] {
    const scanner = this.#scanner;
    const forms: string[] = [];
    while (this.#at('msgstr[]', false)) {
      if (Number(scanner.value) !== forms.length) {
        const cause =
          forms.length === 0 ? 'first plural form has nonzero index' : 'plural form has wrong index';
        this.#reject(scanner.place, 'plural-form-index', cause, `write msgstr[${forms.length}] here`);
      }
      forms.push(this.#parseField(false));
    }
    if (forms.length > 0) return forms;
    if (this.#at('msgstr', false)) {
      this.#reject(
        scanner.place,
        'plural-form-index',
        'syntax error: a message with msgid_plural needs numbered forms',
        'write msgstr[0], msgstr[1] and so on',
      );
    }
    return this.#missingTranslation('msgstr[0]');
  }

  /** Reads the current keyword and the strings after it. */
  #parseField(previous: boolean): string {
    const scanner = this.#scanner;
    const line = scanner.line;
    this.#advance();
    if (!this.#at('string', previous)) this.#expected('a string in double quotes');
    let text = '';
    do {
      text += FORBIDDEN_CHARACTERS.test(scanner.value) ? this.#sanitize(scanner.value, line) : scanner.value;
      this.#advance();
    } while (this.#at('string', previous));

    if (!scanner.sawEscapedByte) return text;
    // Escapes such as \303\251 spell a character byte by byte, even across strings.
    scanner.sawEscapedByte = false;
    const bytes = this.#charset.encode(text);
    return bytes ? this.#charset.decode(bytes) : text;
  }

  #sanitize(text: string, line: number): string {
    const [kept = ''] = text.split('\0', 1);
    if (kept.includes(CONTEXT_SEPARATOR)) {
      this.#reject(
        this.#scanner.place,
        'context-separator',
        'context separator <EOT> within string',
        'remove the character U+0004, which MO files reserve',
      );
    }
    if (kept !== text) {
      this.#problems.warn(
        { line },
        { code: 'nul-character', message: 'a NUL character ends this string early, as it does in C' },
      );
    }
    return kept;
  }

  #at(token: Token, previous: boolean): boolean {
    return this.#scanner.token === token && this.#scanner.previous === previous;
  }

  #advance(): void {
    const scanner = this.#scanner;
    if (scanner.obsolete !== this.#obsolete) {
      this.#reject(
        scanner.place,
        'inconsistent-obsolete',
        'inconsistent use of #~',
        'start every line of the entry with #~, or none',
      );
    }
    scanner.next();
  }

  #msgidPlace(): Place {
    return { line: this.#msgidLine, column: this.#msgidColumn };
  }

  #missingTranslation(keyword: string): never {
    const { token } = this.#scanner;
    if (token === 'invalid') throw BROKEN_ENTRY;
    const fix = `add ${keyword} "" after the msgid${token === 'comment' ? ', with no comment between them' : ''}`;
    this.#reject(this.#msgidPlace(), 'missing-msgstr', `missing '${keyword}' section`, fix);
  }

  #expected(what: string): never {
    const { token, place } = this.#scanner;
    if (token === 'invalid') throw BROKEN_ENTRY;
    const found =
      token === 'end'
        ? 'the end of the file'
        : token === 'comment' || token === 'string'
          ? `a ${token}`
          : token;
    this.#reject(place, 'syntax-error', `syntax error: expected ${what}, found ${found}`);
  }

  #reject(place: Place, code: string, message: string, fix?: string): never {
    this.#problems.error(place, { code, message, fix });
    throw BROKEN_ENTRY;
  }

  /** Skips the rest of a broken entry without further complaint about its structure. */
  #skipToNextEntry(): void {
    const scanner = this.#scanner;
    const resumes = (): boolean =>
      scanner.token === 'end' ||
      scanner.token === 'domain' ||
      this.#at('msgctxt', false) ||
      this.#at('msgid', false);
    while (!resumes() && !this.#problems.tooMany) scanner.next();
  }
}
