import type { Reference } from '@msgkit/catalog-core';
import { keepNextLine, printReferences } from './comments.js';
import { PAGE_LENGTH, type Field, type Page, type PageStyle } from './page.js';
import { printString } from './strings.js';

export function referenceLines(references: readonly Reference[], { options, charset }: PageStyle): string {
  return keepNextLine(printReferences(references, options, charset));
}

/** The reference for the kernel's page, and the way to write whatever that declines. */
export class PlainPage implements Page {
  text = '';
  readonly #style: PageStyle;

  constructor(style: PageStyle) {
    this.#style = style;
  }

  get isFull(): boolean {
    return this.text.length > PAGE_LENGTH;
  }

  addText(text: string): void {
    this.text += text;
  }

  addReferences(references: readonly Reference[]): void {
    this.text += referenceLines(references, this.#style);
  }

  addString(text: string, field: Field): void {
    this.text += printString(text, field, this.#style);
  }

  take(): Uint8Array | undefined {
    const { text } = this;
    this.text = '';
    return this.#style.charset.encode(text);
  }
}
