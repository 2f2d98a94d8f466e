import { throwIfErrors, type Catalog } from '@msgkit/catalog-core';
import type { CatalogFormat, ReadOptions } from '@msgkit/interchange';
import { readPo, type ParseOptions } from '@msgkit/po';
import { UsageError } from './errors.js';
import { locateInput, readInput, readNameList, type InputFile } from './files/read.js';
import { readCatalogAs } from './formats.lazy.js';
import type { Arguments } from './options/arguments.js';
import { progressOf, type Reporter } from './reporter.js';
import { inputSyntax } from './syntax.js';

export interface CatalogFile extends InputFile {
  readonly catalog: Catalog;
}

/** GNU finds `de.po` and `app.pot` under the names `de` and `app`. */
const EXTENSIONS = ['', '.po', '.pot'];

export interface InputOptions extends Omit<ReadOptions, 'file'>, Pick<ParseOptions, 'sourceComments'> {
  /** Overrules `--properties-input` and `--stringtable-input`. */
  readonly format?: CatalogFormat | undefined;
}

/** Reads a catalog as the `INPUT_OPTIONS` say. Warnings are printed, and errors end the command. */
export function readCatalogFile(
  name: string,
  args: Arguments,
  reporter: Reporter,
  { format = inputSyntax(args) ?? 'po', ...options }: InputOptions = {},
): CatalogFile {
  const { file, bytes } = readInput(locateInput(name, args.values('directory'), EXTENSIONS));
  reporter.remember({ file, bytes });
  const { catalog, diagnostics } =
    format === 'po'
      ? readPo(bytes, { ...options, file, onProgress: progressOf(`Reading ${file}`, args, reporter) })
      : readCatalogAs(format, bytes, { ...options, file });
  throwIfErrors(diagnostics);
  reporter.report(diagnostics);
  return { file, bytes, catalog };
}

/** The names in the `--files-from` list and then the operands, each once. */
export function inputNames(args: Arguments): string[] {
  const list = args.value('files-from');
  return [...new Set([...(list === undefined ? [] : readNameList(list)), ...args.operands])];
}

/** The operand of a command that reads one catalog, or else standard input. */
export function soleInputName({ operands: [name = '-', extra] }: Arguments): string {
  if (extra !== undefined) throw new UsageError('at most one input file allowed');
  return name;
}
