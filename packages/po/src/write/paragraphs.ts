import type { FormatName } from '@msgkit/catalog-core';
import { directiveSpans, type DirectiveSpan } from '@msgkit/format-strings';
import type { Metrics } from '../wrap/characters.js';
import type { Paragraph } from '../wrap/fill.js';
import type { Field, PageStyle } from './page.js';

const BACKSLASH = 0x5c;

/** Steps through the lines of a string, each escaped and with its `\n`, and knows where GNU never breaks them. */
export class Paragraphs implements Paragraph {
  text = '';
  readonly metrics: Metrics;

  readonly #source: string;
  readonly #field: Field;
  readonly #style: PageStyle;
  /** The current line is `source.slice(start, end)`, followed by a newline if `end` is not the end of it all. */
  #start = 0;
  #end = -1;
  // Directives are looked for only once a break is at stake, which for most strings is never.
  #directives: readonly DirectiveSpan[] | undefined;
  #firstDirective = 0;
  #insideDirectives: Set<number> | undefined;

  constructor(source: string, field: Field, style: PageStyle) {
    this.metrics = style.metrics;
    this.#source = source;
    this.#field = field;
    this.#style = style;
    this.advance();
  }

  get isLast(): boolean {
    return this.#end + 1 >= this.#source.length;
  }

  /** Moves on to the next line. */
  advance(): void {
    const source = this.#source;
    const newline = source.indexOf('\n', (this.#start = this.#end + 1));
    this.#end = newline < 0 ? source.length : newline;
    this.#insideDirectives = undefined;

    const escaped = this.#style.escaper(source.slice(this.#start, this.#end));
    this.text = newline < 0 ? escaped : `${escaped}\\n`;
  }

  /** No line ends before a final `\n`, inside an escape, or inside a format directive. */
  isProtected(index: number, lineStart: number): boolean {
    const { text } = this;
    if (index === text.length - 2 && this.#end < this.#source.length) return true;
    // Unicode's rules hold every other escape together by themselves.
    let backslashes = 0;
    while (index - backslashes > lineStart && text.charCodeAt(index - backslashes - 1) === BACKSLASH)
      backslashes++;
    if (backslashes % 2 === 1) return true;

    const { format } = this.#field;
    return format !== undefined && (this.#insideDirectives ??= this.#findInsideDirectives(format)).has(index);
  }

  /** The indexes in the escaped line that lie inside a directive. */
  #findInsideDirectives(format: FormatName): Set<number> {
    const directives = (this.#directives ??= directiveSpans(format, this.#source, this.#field.translated));
    while ((directives[this.#firstDirective]?.end ?? Infinity) <= this.#start) this.#firstDirective++;

    let offset = this.#start;
    let escapedOffset = 0;
    const escapedIndexOf = (target: number): number => {
      escapedOffset += this.#style.escaper(this.#source.slice(offset, target)).length;
      offset = target;
      return escapedOffset;
    };
    const inside = new Set<number>();
    for (
      let i = this.#firstDirective, span = directives[i];
      span && span.start < this.#end;
      span = directives[++i]
    ) {
      const from = span.start < offset ? escapedOffset : escapedIndexOf(span.start) + 1;
      const to = escapedIndexOf(Math.min(span.end, this.#end));
      for (let index = from; index < to; index++) inside.add(index);
    }
    return inside;
  }
}
