import type { FormatName, Reference } from '@msgkit/catalog-core';
import { charsetNamed, findCharset, isPortableName, type Charset } from '@msgkit/charsets';
import { CJK_METRICS, opaqueMetrics, UNICODE_METRICS, type Metrics } from '../wrap/characters.js';
import { asciiEscaper, PLAIN_ESCAPER, STRAY_BYTE_ESCAPER, type Escaper } from './escape.js';
import type { PrintOptions } from './options.js';

/** One kind of string, such as the msgid of an obsolete entry in c-format. */
export interface Field {
  /** What starts every line, as `#~ ` does. */
  readonly prefix: string;
  /** What stands before the text on the first line: the prefix, the keyword and a quote. */
  readonly opening: string;
  readonly wraps: boolean;
  /** The language whose directives must stay in one piece. */
  readonly format: FormatName | undefined;
  readonly translated: boolean;
}

/** Gathers the parts of some entries, and gives them back escaped, wrapped and encoded. */
export interface Page {
  /** Whether it is time to take what has been added. */
  readonly isFull: boolean;
  /** Adds text that is ready as it is. */
  addText(text: string): void;
  addReferences(references: readonly Reference[]): void;
  addString(text: string, field: Field): void;
  /** The bytes of what has been added since the last call, or nothing if this page cannot write it. */
  take(): Uint8Array | undefined;
}

/** A page is full at about this many characters, so that a large catalog is never held twice as text. */
export const PAGE_LENGTH = 1 << 14;

/** How text is measured, escaped and encoded. */
export interface PageStyle {
  readonly options: PrintOptions;
  readonly charset: Charset;
  readonly metrics: Metrics;
  readonly escaper: Escaper;
}

function metricsFor(declared: string | undefined, charset: Charset): Metrics {
  if (declared !== undefined && declared !== 'CHARSET' && !isPortableName(declared))
    return opaqueMetrics(charset);
  return charset.cjk ? CJK_METRICS : UNICODE_METRICS;
}

function escaperFor(declared: string | undefined, charset: Charset, options: PrintOptions): Escaper {
  if (options.escape) return asciiEscaper(charset);
  return declared !== undefined && findCharset(declared) ? STRAY_BYTE_ESCAPER : PLAIN_ESCAPER;
}

/** The style for the charset that a header declares. */
export function pageStyle(declared: string | undefined, options: PrintOptions): PageStyle {
  const charset = charsetNamed(declared);
  return {
    options,
    charset,
    metrics: metricsFor(declared, charset),
    escaper: escaperFor(declared, charset, options),
  };
}
