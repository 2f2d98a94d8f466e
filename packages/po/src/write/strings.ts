import { findLineEnd } from '../wrap/fill.js';
import { TAB_STOP } from './kernel-layout.js';
import { pageWidth } from './options.js';
import type { Field, PageStyle } from './page.js';
import { Paragraphs } from './paragraphs.js';

/** A keyword and its string, wrapped as GNU wraps it. */
export function printString(source: string, field: Field, style: PageStyle): string {
  const { indent } = style.options;
  const continuation = `${field.prefix.padEnd(indent ? TAB_STOP : 0)}"`;
  // The columns for text on a continuation line, and how many of them the keyword takes on the first.
  const width = (field.wraps ? pageWidth(style.options) : Infinity) - continuation.length - '"'.length;
  const firstColumn = field.opening.length - continuation.length;

  const paragraphs = new Paragraphs(source, field, style);
  let end = findLineEnd(paragraphs, 0, firstColumn, width);
  // A string starts on the keyword's line only if it ends there too.
  const fits = paragraphs.isLast && firstColumn <= width && end === paragraphs.text.length;
  if (!indent && source !== '' && !fits) end = 0;
  let output = field.opening;
  for (let start = 0; ; end = findLineEnd(paragraphs, start, 0, width)) {
    output += `${paragraphs.text.slice(start, end)}"\n`;
    start = end;
    if (end === paragraphs.text.length) {
      if (paragraphs.isLast) return output;
      paragraphs.advance();
      start = 0;
    }
    output += continuation;
  }
}
