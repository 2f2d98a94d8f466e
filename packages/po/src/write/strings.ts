import { findLineEnd } from '../wrap/fill.js';
import { Paragraphs, type TextStyle } from './paragraphs.js';

export interface StringStyle extends TextStyle {
  /** The page width, or infinity for no wrapping. */
  readonly width: number;
  readonly indent: boolean;
  /** Matches a text unless it needs no escape and none of its characters takes over two columns. */
  readonly unsafe: RegExp;
}

const TAB_STOP = 8;

function padToTabStop(text: string, extra: number): string {
  const column = text.length + extra;
  return text.padEnd(column + TAB_STOP - (column % TAB_STOP));
}

/** Prints one kind of string, such as the msgid of an obsolete entry, wrapped as GNU wraps it. */
export class StringPrinter {
  readonly #style: StringStyle;
  readonly #translated: boolean;
  /** What stands before the text on the first line, and on the others. */
  readonly #opening: string;
  readonly #continuation: string;
  /** The columns for text on a continuation line, and how many of them the keyword takes on the first. */
  readonly #width: number;
  readonly #firstColumn: number;

  /** `prefix` starts every line, as `#~ ` does. With `indent`, the keyword counts as `alignment` columns longer. */
  constructor(prefix: string, keyword: string, style: StringStyle, alignment: number) {
    this.#style = style;
    this.#translated = keyword.startsWith('msgstr');
    this.#opening = style.indent ? `${padToTabStop(prefix + keyword, alignment)}"` : `${prefix}${keyword} "`;
    this.#continuation = `${style.indent ? padToTabStop(prefix, 0) : prefix}"`;
    this.#width = style.width - this.#continuation.length - '"'.length;
    this.#firstColumn = this.#opening.length - this.#continuation.length;
  }

  print(text: string): string {
    const room = this.#width - this.#firstColumn;
    const { special, unsafe } = this.#style;
    const fits =
      text === '' || (text.length <= room && !(2 * text.length <= room ? unsafe : special).test(text));
    return fits
      ? `${this.#opening}${text}"\n`
      : this.#wrap(new Paragraphs(text, this.#translated, this.#style));
  }

  #wrap(paragraphs: Paragraphs): string {
    const width = this.#width;
    let output = '';
    let lead = this.#opening;
    let column = this.#firstColumn;
    paragraphs.advance();
    if (!this.#style.indent) {
      // A string starts on the keyword's line only if it ends there too.
      const { text, isLast } = paragraphs;
      if (isLast && column <= width && findLineEnd(paragraphs, 0, column, width) === text.length)
        return `${lead}${text}"\n`;
      output = `${lead}"\n`;
      lead = this.#continuation;
      column = 0;
    }
    for (let start = 0; ;) {
      const { text } = paragraphs;
      const end = findLineEnd(paragraphs, start, column, width);
      output += `${lead}${text.slice(start, end)}"\n`;
      lead = this.#continuation;
      column = 0;
      start = end;
      if (end < text.length) continue;
      if (paragraphs.isLast) return output;
      paragraphs.advance();
      start = 0;
    }
  }
}
