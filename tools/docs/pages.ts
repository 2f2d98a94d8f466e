import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { apiReference } from './api.js';
import { commandIndex, commandPages, withOptionList } from './options.js';

/** The pages that are generated in whole or in part: each one's path, and a function that gives its right text. */
export function generatedPages(): [path: string, text: () => string][] {
  return [
    ['docs/api.md', apiReference],
    ['docs/commands/README.md', commandIndex],
    ...[...commandPages()].map(([path, command]): [string, () => string] => [
      path,
      () => withOptionList(readFileSync(join(ROOT, path), 'utf8'), command),
    ]),
  ];
}
