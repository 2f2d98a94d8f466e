import type { FormatName } from '@msgkit/catalog-core';
import { directiveSpans } from '@msgkit/format-strings';
import type { Metrics } from '../wrap/characters.js';
import { findLineEnd, type Paragraph } from '../wrap/fill.js';
import type { Escaper } from './escape.js';
import { protectedBreaks, type Span } from './protected-breaks.js';

/** What the strings of one entry have in common. */
export interface StringStyle {
  /** The page width, or infinity for no wrapping. */
  readonly width: number;
  readonly indent: boolean;
  /** The language whose directives must stay in one piece. */
  readonly format: FormatName | undefined;
  readonly metrics: Metrics;
  readonly escaper: Escaper;
}

const TAB_STOP = 8;

function nextTabStop(column: number): number {
  return column + TAB_STOP - (column % TAB_STOP);
}

/** Hands out the lines of a string, each with its `\n`, ready to be wrapped. */
function paragraphsOf(
  text: string,
  translated: boolean,
  { format, metrics, escaper }: StringStyle,
): Paragraph[] {
  // Directives are looked for only once a break is at stake, which for most strings is never.
  let directives: readonly Span[] | undefined;
  let next = 0;
  const directivesWithin = (from: number, to: number): Span[] => {
    directives ??= format ? directiveSpans(format, text, translated) : [];
    while ((directives[next]?.end ?? Infinity) <= from) next++;
    const within: Span[] = [];
    for (let i = next, span = directives[i]; span && span.start < to; span = directives[++i]) {
      within.push({ start: span.start - from, end: span.end - from });
    }
    return within;
  };

  const paragraphs: Paragraph[] = [];
  for (let start = 0; start < text.length;) {
    const from = start;
    const to = text.indexOf('\n', from) + 1 || text.length;
    const line = text.slice(from, to);
    const escaped = escaper.escape(line);
    let marks: Uint8Array | undefined;
    const isProtected = (index: number): boolean =>
      (marks ??= protectedBreaks(line, escaped, directivesWithin(from, to), escaper))[index] === 1;
    paragraphs.push({ text: escaped, metrics, isProtected });
    start = to;
  }
  return paragraphs;
}

/**
 * A keyword and its string, wrapped as GNU wraps it. `prefix` starts every line, as `#~ ` does, and with `indent` the
 * string is placed as if the keyword were `alignment` columns longer.
 */
export function printString(
  prefix: string,
  keyword: string,
  text: string,
  style: StringStyle,
  alignment = 0,
): string {
  const label = prefix + keyword;
  const opening = style.indent ? `${label.padEnd(nextTabStop(label.length + alignment))}"` : `${label} "`;
  if (text === '') return `${opening}"\n`;
  const continuation = `${style.indent ? prefix.padEnd(nextTabStop(prefix.length)) : prefix}"`;
  const width = style.width - '"'.length - continuation.length;
  let column = opening.length - continuation.length;

  const paragraphs = paragraphsOf(text, keyword.startsWith('msgstr'), style);
  let output = '';
  let lead = opening;
  const first = paragraphs[0];
  if (first && !style.indent) {
    const fits =
      paragraphs.length === 1 &&
      column <= width &&
      findLineEnd(first, 0, column, width) === first.text.length;
    if (fits) return `${opening}${first.text}"\n`;
    output = `${opening}"\n`;
    lead = continuation;
    column = 0;
  }
  for (const paragraph of paragraphs) {
    for (let start = 0; start < paragraph.text.length;) {
      const end = findLineEnd(paragraph, start, column, width);
      output += `${lead}${paragraph.text.slice(start, end)}"\n`;
      lead = continuation;
      column = 0;
      start = end;
    }
  }
  return output;
}
