import { isAsciiText, type Reference } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { directiveSpans, mayBeInsideDirective } from '@msgkit/format-strings';
import type { Metrics } from '../wrap/characters.js';
import * as layout from './kernel-layout.js';
import { loadKernel, type Job, type Kernel } from './kernel.js';
import { pageWidth } from './options.js';
import { PAGE_LENGTH, type Field, type Page, type PageStyle } from './page.js';
import { referenceLines } from './plain-page.js';

/** Has the kernel set its entries. It runs before V8 has warmed up, so it does as little as it can for each part. */
class KernelPage implements Page, Job {
  readonly metrics: Metrics;
  readonly width: number;
  readonly indent: boolean;

  // These are not `#private`, which V8 reads more slowly until it has optimized the code.
  private readonly style: PageStyle;
  private readonly kernel: Kernel;
  private readonly marks: Int32Array;
  private readonly listsReferences: boolean;
  private parts: string[] = [];
  private length = 0;
  private markCount = 0;
  /** By the number of their mark, the strings that may hold directives, and their fields. */
  private readonly formatStrings: string[] = [];
  private readonly formatFields: Field[] = [];
  private scannedMark = -1;
  private insideDirectives = new Uint8Array();

  constructor(style: PageStyle, kernel: Kernel) {
    const { options } = style;
    this.metrics = style.metrics;
    this.width = Math.min(pageWidth(options), layout.UNLIMITED);
    this.indent = options.indent ?? false;
    this.style = style;
    this.kernel = kernel;
    this.marks = kernel.marks;
    this.listsReferences = !options.strict && (options.locations ?? 'full') === 'full';
  }

  get isFull(): boolean {
    return this.length > PAGE_LENGTH;
  }

  addText(text: string): void {
    this.parts.push(text);
    this.length += text.length;
  }

  addReferences(references: readonly Reference[]): void {
    if (!this.suitKernel(references)) return this.addText(referenceLines(references, this.style));
    for (let index = 0, last = references.length - 1; index <= last; index++) {
      const { file, line = layout.NO_LINE } = references[index]!;
      this.addMarked(file, index < last ? layout.REFERENCE : layout.LAST_REFERENCE, line);
    }
  }

  addString(text: string, field: Field): void {
    const { opening, prefix, wraps, format } = field;
    let kind = wraps ? layout.STRING | layout.WRAPS : layout.STRING;
    if (format !== undefined) {
      kind |= layout.HAS_DIRECTIVES;
      this.formatStrings[this.markCount] = text;
      this.formatFields[this.markCount] = field;
    }
    this.parts.push(opening);
    this.length += opening.length;
    this.addMarked(text, kind, opening.length | (prefix.length << 8));
  }

  take(): Uint8Array | undefined {
    const bytes = this.kernel.set(this.parts.join(''), this.markCount, this);
    this.parts = [];
    this.length = this.markCount = 0;
    this.scannedMark = -1;
    const { charset } = this.style;
    return bytes && (charset === UTF8 ? bytes.slice() : charset.encode(this.kernel.text));
  }

  isInsideDirective(mark: number, offset: number): boolean {
    const text = this.formatStrings[mark]!;
    const { format, translated } = this.formatFields[mark]!;
    if (!mayBeInsideDirective(format!, text, offset)) return false;
    if (mark !== this.scannedMark) {
      this.scannedMark = mark;
      this.insideDirectives = new Uint8Array(text.length);
      for (const { start, end } of directiveSpans(format!, text, translated))
        this.insideDirectives.fill(1, start + 1, end);
    }
    return this.insideDirectives[offset] === 1;
  }

  /** The kernel takes line numbers of 30 bits, measures names in UTF-8, and does not `keepNextLine`. */
  private suitKernel(references: readonly Reference[]): boolean {
    for (let index = 0; index < references.length; index++) {
      const { file, line } = references[index]!;
      if (line === undefined ? file.endsWith('\\') : (line & 0x3fffffff) !== line) return false;
      if (this.style.charset !== UTF8 && !isAsciiText(file)) return false;
    }
    return this.listsReferences;
  }

  private addMarked(text: string, kind: number, detail: number): void {
    const { marks } = this;
    const at = layout.FIELDS * this.markCount++;
    this.parts.push(text);
    marks[at + layout.START] = this.length;
    marks[at + layout.END] = this.length += text.length;
    marks[at + layout.KIND] = kind;
    marks[at + layout.DETAIL] = detail;
  }
}

/** A page for the kernel, unless it cannot run or does not know the style. */
export function kernelPage(style: PageStyle): Page | undefined {
  const width = pageWidth(style.options);
  const kernel = style.options.escape || Math.floor(width) !== width ? undefined : loadKernel();
  return kernel && new KernelPage(style, kernel);
}
