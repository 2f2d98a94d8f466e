import { existsSync } from 'node:fs';
import type { Catalog } from '@msgkit/catalog-core';
import { charsetNamed, UTF8, withoutVariantMarks, type Charset } from '@msgkit/charsets';
import { fileDomains } from '@msgkit/po';
import { readInput } from '../files/read.js';
import { DEFAULT_STYLE } from './default-style.js';
import { highlight } from './highlight.js';
import { htmlPage, toHtml } from './html.js';
import { Painter } from './painter.js';
import { colorDepth } from './palette.js';
import { StyleSheet } from './style-sheet.js';
import { testPage } from './test-page.js';

/** The sheets that come with GNU. A user's profile may name one, so ours stands in for them. */
const GNU_STYLES = /^po-(?:default|vim|emacs-x(?:term(?:16|256)?)?)\.css$/;

function readStyle(file: string | undefined): string {
  if (!file || (GNU_STYLES.test(file) && !existsSync(file))) return DEFAULT_STYLE;
  return new TextDecoder().decode(readInput(file).bytes);
}

/** The text of each domain of a printed catalog. Each can have a charset of its own. */
function decodeDomains(printed: Uint8Array, catalog: Catalog): { text: string; charset: Charset }[] {
  const bytes = Buffer.from(printed.buffer, printed.byteOffset, printed.length);
  const starts = Array.from(bytes.toString('latin1').matchAll(/(?<=^|\n)domain "/g), ({ index }) => index);
  return fileDomains(catalog).map(({ declared }, index) => {
    const charset = charsetNamed(declared);
    return { text: charset.decode(bytes.subarray(starts[index - 1] ?? 0, starts[index])), charset };
  });
}

/** A printed catalog with escape sequences, still in its own charset. */
export function colorForTerminal(
  printed: Uint8Array,
  catalog: Catalog,
  styleFile: string | undefined,
): Uint8Array {
  const painter = new Painter(new StyleSheet(readStyle(styleFile), styleFile), colorDepth(process.env));
  const domains = decodeDomains(printed, catalog).map(({ text, charset }) => {
    const painted = Array.from(highlight(text), (markup) => painter.paint(markup)).join('');
    return charset.encode(painted) ?? UTF8.encode(painted)!;
  });
  return Buffer.concat(domains);
}

/** A printed catalog as a web page. */
export function colorAsHtml(
  printed: Uint8Array,
  catalog: Catalog,
  styleFile: string | undefined,
): Uint8Array {
  const domains = decodeDomains(printed, catalog).map(({ text }) => withoutVariantMarks(text));
  return Buffer.from(
    htmlPage(Array.from(highlight(domains.join('')), toHtml).join(''), readStyle(styleFile)),
  );
}

/** What `msgcat --color=test` prints. */
export function colorTestPage(): string {
  return testPage(colorDepth(process.env));
}
