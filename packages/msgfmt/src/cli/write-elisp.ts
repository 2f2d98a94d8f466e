import { join } from 'node:path';
import type { Catalog } from '@msgkit/catalog-core';
import { makeFolder, writeOutput, type Reporter } from '@msgkit/command';
import { compileElisp } from './formats.lazy.js';
import { checkLocale } from './locale.js';
import type { MsgfmtArguments } from './options.js';
import { compileOptionsOf } from './settings.js';
import { required } from './usage.js';

/** Writes `DIRECTORY/LOCALE/LIBRARY.eld` for each source file that the catalogs have doc strings of. */
export function writeElisp(catalogs: readonly Catalog[], args: MsgfmtArguments, reporter: Reporter): void {
  const folder = join(
    required(args, 'base-directory', 'elisp'),
    checkLocale(required(args, 'locale', 'elisp')),
  );
  const { files, diagnostics } = compileElisp(catalogs, compileOptionsOf(args));
  reporter.report(diagnostics);
  if (files.size > 0) makeFolder(folder);
  for (const [library, text] of files) writeOutput(join(folder, `${library}.eld`), text);
}
