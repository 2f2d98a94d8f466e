import { isHeader, sortByFile, sortByMsgid, splitDomains, type Catalog } from '@msgkit/catalog-core';
import { createPoPrinter, textOrderOf, type PrintOptions } from '@msgkit/po';
import { colorAsHtml, colorForTerminal } from './color/color.lazy.js';
import { colorMode, markupFor, type ColorMode } from './color/mode.js';
import { UsageError } from './errors.js';
import { writeTextOutput } from './files/write.js';
import { printProperties, printStrings } from './formats.lazy.js';
import type { Arguments } from './options/arguments.js';
import { LOCATION_STYLES } from './options/groups.js';
import { progressOf, type Reporter } from './reporter.js';
import { outputSyntax } from './syntax.js';

function parseWidth(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const width = parseInt(text, 10);
  if (Number.isNaN(width)) throw new UsageError(`invalid --width argument: '${text}' is not a number`);
  return width;
}

/** The meaning of the `LAYOUT_OPTIONS` that concern single entries. */
export function printOptionsOf(args: Arguments): PrintOptions {
  const hidesLocations = args.lastOf('no-location', 'add-location')?.name === 'no-location';
  return {
    width: parseWidth(args.value('width')),
    wrap: !args.has('no-wrap'),
    indent: args.has('indent'),
    strict: args.has('strict'),
    escape: args.lastOf('escape', 'no-escape')?.name === 'escape',
    locations: hidesLocations ? 'never' : args.choice('add-location', LOCATION_STYLES),
    debug: args.has('debug'),
  };
}

function hasMessages(catalog: Catalog): boolean {
  return [...splitDomains(catalog).values()].some(
    ([first, second]) => second !== undefined || (first && !isHeader(first)),
  );
}

/** Writes catalogs as the `OUTPUT_FILE_OPTIONS` and `LAYOUT_OPTIONS` say. Make it first, since it checks them. */
export class CatalogWriter {
  readonly #args: Arguments;
  readonly #options: PrintOptions;
  readonly #color: ColorMode;
  readonly #printPo: (catalog: Catalog) => Uint8Array;

  /** With a `reporter`, writing a very large catalog shows progress. */
  constructor(args: Arguments, reporter?: Reporter) {
    args.refuseTogether('sort-output', 'sort-by-file');
    this.#args = args;
    this.#options = {
      ...printOptionsOf(args),
      onProgress: reporter && progressOf('Writing', args, reporter),
    };
    this.#color = colorMode(args);
    this.#printPo = createPoPrinter(this.#options);
  }

  /** The catalog in the order in which it would be written. */
  sort(catalog: Catalog): Catalog {
    if (this.#args.has('sort-by-file')) return sortByFile(catalog, textOrderOf(catalog.messages));
    return this.#args.has('sort-output') ? sortByMsgid(catalog, textOrderOf(catalog.messages)) : catalog;
  }

  /** The bytes of the file, never with colour. */
  render(catalog: Catalog): Uint8Array {
    const syntax = outputSyntax(this.#args);
    const print =
      syntax === undefined ? this.#printPo : syntax === 'properties' ? printProperties : printStrings;
    return print(this.sort(catalog), this.#options);
  }

  /** As in GNU, a catalog with no more than a header is not written at all, unless that is forced. */
  write(catalog: Catalog, path = this.#args.value('output-file'), force = this.#args.has('force-po')): void {
    if (force || hasMessages(catalog)) writeTextOutput(path, this.#renderFor(path, catalog));
  }

  #renderFor(path: string | undefined, catalog: Catalog): Uint8Array {
    const plain = this.render(catalog);
    const markup = outputSyntax(this.#args) === undefined ? markupFor(this.#color, path) : undefined;
    if (markup === undefined) return plain;
    const styleFile = this.#args.value('style') ?? process.env.PO_STYLE;
    return (markup === 'html' ? colorAsHtml : colorForTerminal)(plain, catalog, styleFile);
  }
}
