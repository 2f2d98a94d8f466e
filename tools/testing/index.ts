// What tests import as `#testing`.
import { isGnuInstalled } from './programs.js';

export { hasChromium, headlessChromium } from './browser.js';
export { randomCatalog, type CatalogShape } from './catalogs.js';
export { PORTABLE_CHARSETS } from './charsets.js';
export { differenceFromGnu, type ParityCase } from './compare.js';
export { corpusFiles, corpusPath, hasCorpus, HEAVY_PAIRS } from './corpus.js';
export {
  childEnvironment,
  createFolder,
  findProgram,
  inFolder,
  launcher,
  run,
  runGnu,
  runIn,
  type Files,
  type Invocation,
  type Outcome,
} from './programs.js';
export { commandFolder } from './path.js';
export { Random } from './random.js';
export { randomText, randomTextCatalog } from './texts.js';
export { ROOT } from '../workspace.js';

export const hasGnu = isGnuInstalled();

/** The header entry of a UTF-8 catalog, with any further fields, and the blank line after it. */
export function poHeader(...fields: string[]): string {
  const lines = ['Content-Type: text/plain; charset=UTF-8', ...fields].map((field) => `"${field}\\n"\n`);
  return `msgid ""\nmsgstr ""\n${lines.join('')}\n`;
}
