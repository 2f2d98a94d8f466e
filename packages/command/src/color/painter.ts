import { remembering } from '@msgkit/catalog-core';
import { RESET } from '../terminal/paint.js';
import { colorCode, type ColorDepth } from './palette.js';
import type { Markup } from './span.js';
import type { Style, StyleSheet } from './style-sheet.js';

/** The escape sequence that turns plain text into a style. */
export function sequenceFor(
  { color, background, bold, italic, underline }: Style,
  depth: ColorDepth,
): string {
  const codes = [
    bold && '1',
    italic && '3',
    underline && '4',
    color !== undefined && colorCode(color, 30, depth),
    background !== undefined && colorCode(background, 40, depth),
  ].filter(Boolean);
  return codes.length > 0 ? `\x1b[${codes.join(';')}m` : '';
}

/** Turns spans into text with escape sequences. Every line ends plain, so a pager or `grep` can show any of them alone. */
export class Painter {
  readonly #sequenceAt: (path: string) => string;
  #current = '';

  constructor(sheet: StyleSheet, depth: ColorDepth) {
    this.#sequenceAt = remembering((path) => sequenceFor(sheet.styleAt(path), depth));
  }

  paint(markup: Markup, path = ''): string {
    if (typeof markup !== 'string') {
      const inner = `${path}/${markup.className}`;
      return markup.children.map((child) => this.paint(child, inner)).join('');
    }
    if (markup === '') return '';
    const wanted = markup.endsWith('\n') ? '' : this.#sequenceAt(path);
    if (wanted === this.#current) return markup;
    const change = (this.#current && RESET) + wanted;
    this.#current = wanted;
    return change + markup;
  }
}
