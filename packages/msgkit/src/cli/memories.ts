import { CatalogError, throwIfErrors, type Catalog, type Diagnostic } from '@msgkit/catalog-core';
import { readInput, type Arguments, type Reporter } from '@msgkit/command';
import { readCatalogAs } from '@msgkit/interchange';
import { formatOptionsOf, inputFormat } from './formats.js';

/** A file without the wanted language is only a warning, as long as another file has it. */
export function readMemories(paths: readonly string[], args: Arguments, reporter: Reporter): Catalog[] {
  const catalogs: Catalog[] = [];
  const foreign: Diagnostic[] = [];
  for (const path of paths) {
    const format = inputFormat(path, args);
    const { file, bytes } = readInput(path);
    const { catalog, diagnostics } = readCatalogAs(format, bytes, {
      ...formatOptionsOf(args),
      file,
      allowDuplicates: true,
    });
    if (diagnostics[0]?.code === 'language-not-found') {
      foreign.push(diagnostics[0]);
      continue;
    }
    throwIfErrors(diagnostics);
    reporter.report(diagnostics);
    catalogs.push(catalog);
  }
  if (catalogs.length === 0) throw new CatalogError(foreign);
  reporter.report(foreign.map((diagnostic) => ({ ...diagnostic, severity: 'warning' })));
  return catalogs;
}
