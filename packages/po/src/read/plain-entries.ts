// The quick way through a file. Nearly all entries are singular and laid out as GNU writes them, and a regular
// expression reads such an entry in native code, with no warm-up. Whatever it declines is left to the parser.
import type { Message } from '@msgkit/catalog-core';
import type { CommentReader } from './comments.js';

const NEWLINE = 0x0a;
const HASH = 0x23;
const BAR = 0x7c;
const TILDE = 0x7e;

/** An entry whose lines start with `prefix`. Each string gives two groups: up to its first escape or line end, and the rest. */
function entryPattern(prefix: string): RegExp {
  const plain = String.raw`[^"\\\0-\x1f]*`;
  // The bound keeps the engine's backtracking stack small, whatever the input.
  const string = String.raw`"(${plain})((?:(?:\\[nt"\\]|"\n${prefix}")${plain}){1,9999})?"\n`;
  const notContinued = String.raw`(?![\s#~|]*")`;
  return new RegExp(
    `(?:${prefix}msgctxt ${string})?${prefix}msgid ${string}${prefix}msgstr ${string}${notContinued}`,
    'y',
  );
}

const LIVE_ENTRY = entryPattern('');
const OBSOLETE_ENTRY = entryPattern('#~ ');

/** The most entries that one call reads, so that the caller can report progress in between. */
export const BATCH_SIZE = 4096;

export class PlainEntryReader {
  /** The start of the line where reading stopped, and its number. */
  offset = 0;
  line = 1;

  readonly #text: string;
  readonly #file: string | undefined;
  readonly #comments: CommentReader;

  constructor(text: string, file: string | undefined, comments: CommentReader) {
    this.#text = text;
    this.#file = file;
    this.#comments = comments;
  }

  /** Adds the plain entries from `offset` on to `messages`, and says whether there were any. */
  read(offset: number, line: number, domain: string | undefined, messages: Message[]): boolean {
    this.offset = offset;
    this.line = line;
    for (let count = 0; count < BATCH_SIZE; count++) {
      const message = this.#readEntry(domain);
      if (!message) break;
      messages.push(message);
      this.#readComments();
    }
    return this.offset > offset;
  }

  #readEntry(domain: string | undefined): Message | undefined {
    const obsolete = this.#text.startsWith('#', this.offset);
    const pattern = obsolete ? OBSOLETE_ENTRY : LIVE_ENTRY;
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.#text);
    if (!match) return undefined;
    this.offset = pattern.lastIndex;

    const msgctxt = match[1] === undefined ? undefined : this.#join(match[1], match[2], obsolete);
    const line = this.line;
    const msgid = this.#join(match[3] ?? '', match[4], obsolete);
    const origin = { file: this.#file, line, msgstrLine: this.line };
    const msgstr = [this.#join(match[5] ?? '', match[6], obsolete)];
    const { comments, extractedComments, references, fuzzy, flags } = this.#comments.take();
    // The fields are in the order of `createMessage`.
    // prettier-ignore
    return {
      msgctxt, msgid, msgidPlural: undefined, msgstr, comments, extractedComments, references, fuzzy, flags,
      previous: undefined, obsolete, domain, origin,
    };
  }

  /** The value of a string, whose lines it counts. */
  #join(start: string, rest: string | undefined, obsolete: boolean): string {
    this.line++;
    if (rest === undefined) return start;
    let value = start;
    let from = 0;
    let newline = rest.indexOf('\n');
    let backslash = rest.indexOf('\\');
    while (newline >= 0 || backslash >= 0) {
      if (newline < 0 || (backslash >= 0 && backslash < newline)) {
        const letter = rest.charAt(backslash + 1);
        value += rest.slice(from, backslash) + (letter === 'n' ? '\n' : letter === 't' ? '\t' : letter);
        from = backslash + 2;
        backslash = rest.indexOf('\\', from);
      } else {
        value += rest.slice(from, newline - 1);
        from = newline + (obsolete ? '\n#~ "' : '\n"').length;
        newline = rest.indexOf('\n', from);
        this.line++;
      }
    }
    return value + rest.slice(from);
  }

  #readComments(): void {
    const text = this.#text;
    let at = this.offset;
    // Looking past the end of the text, even once, would cost this loop its optimized code.
    for (; at + 1 < text.length; this.line++) {
      const code = text.charCodeAt(at);
      if (code !== NEWLINE) {
        const marker = text.charCodeAt(at + 1);
        const end = code === HASH && marker !== TILDE && marker !== BAR ? text.indexOf('\n', at) : -1;
        if (end < 0) break;
        this.#comments.add(text.slice(at + 1, end));
        at = end;
      }
      at++;
    }
    this.offset = at;
  }
}
