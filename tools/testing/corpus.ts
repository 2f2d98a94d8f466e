import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = process.env.MSGKIT_CORPUS;

export const hasCorpus = folder !== undefined && folder !== '' && existsSync(folder);

/** The merges on which GNU needs over a second. */
export const HEAVY_PAIRS = ['git-de', 'git-zh_CN', 'util-linux-uk', 'python-stdtypes-es', 'vim-ja-eucjp'];

/** The absolute path of something in the corpus of real catalogs. */
export function corpusPath(...parts: string[]): string {
  if (!folder) throw new Error('set MSGKIT_CORPUS to the folder of real catalogs');
  return resolve(folder, ...parts);
}

/** The absolute paths of the files below a corpus folder whose names match, in order. */
export function corpusFiles(subfolder = '.', pattern = /\.pot?$/): string[] {
  return readdirSync(corpusPath(subfolder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(corpusPath(subfolder), name));
}
