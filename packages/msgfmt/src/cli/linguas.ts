import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readInput, type Reporter } from '@msgkit/command';
import { parseLinguas } from '../linguas.js';

/** The locales in a folder's LINGUAS file, in its order. If $LINGUAS is set, only those that it names too. */
export function readLinguas(folder: string, reporter: Reporter): string[] {
  const path = join(folder, 'LINGUAS');
  if (!existsSync(path)) {
    const message = `${path} does not exist, so no translations are added`;
    reporter.report([{ code: 'no-linguas', severity: 'warning', message }]);
    return [];
  }
  const listed = parseLinguas(readInput(path).bytes.toString());
  const wanted = process.env.LINGUAS;
  return listed.filter((locale) => wanted === undefined || parseLinguas(wanted).includes(locale));
}
