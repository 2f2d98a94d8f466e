import { statSync } from 'node:fs';
import { hasErrors } from '@msgkit/catalog-core';
import {
  ifReadable,
  isStdout,
  readCatalogFile,
  type Arguments,
  type CatalogWriter,
  type Reporter,
} from '@msgkit/command';
import type { JoinInput, JoinResult } from '../join/options.js';

/** `#-#-#-#-#` lines show a name as it was typed, not the path at which it was found. */
export function readJoinInput(
  name: string,
  args: Arguments,
  reporter: Reporter,
  allowDuplicates = false,
): JoinInput {
  return { name, messages: readCatalogFile(name, args, reporter, { allowDuplicates }).catalog.messages };
}

function replacesFile(path: string | undefined): boolean {
  return !isStdout(path) && ifReadable(() => statSync(path).isFile()) === true;
}

/**
 * Reports on a result, writes it and returns the exit status. After an error GNU still writes what it has, and so do
 * we, but not over a file: that may be an input, and the only one with the plural forms that were lost.
 */
export function finishJoin(
  { catalog, diagnostics }: JoinResult,
  writer: CatalogWriter,
  args: Arguments,
  reporter: Reporter,
): number {
  reporter.report(diagnostics);
  const failed = hasErrors(diagnostics);
  const path = args.value('output-file');
  if (failed && replacesFile(path)) reporter.say(`${reporter.program}: ${path} is left as it was`);
  else writer.write(catalog);
  return failed ? 1 : 0;
}
