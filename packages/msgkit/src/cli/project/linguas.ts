import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Diagnostic } from '@msgkit/catalog-core';
import { readInput } from '@msgkit/command';
import { parseLinguas } from '@msgkit/msgfmt';
import type { ProjectCatalog } from './discover.js';

/** Warns of a catalog that the LINGUAS file beside it leaves out, since a build would not install it. */
export function checkLinguas({ file, root, locale }: ProjectCatalog): Diagnostic[] {
  const path = join(dirname(file), 'LINGUAS');
  if (relative(root, dirname(file)) !== '' || !existsSync(path)) return [];
  if (parseLinguas(readInput(path).bytes.toString()).includes(locale)) return [];
  const message = `${locale} is not listed in ${path}, so a build leaves it out`;
  return [{ file, code: 'not-in-linguas', severity: 'warning', message }];
}
