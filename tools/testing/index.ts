// What tests import as `#testing`.
import { hasCorpus } from './corpus.js';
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
  type CommandLine,
  type Files,
  type Invocation,
  type Maker,
  type Outcome,
} from './programs.js';
export { asUser, canRunAsUser, runWithMode } from './modes.js';
export { commandFolder } from './path.js';
export { Random } from './random.js';
export { randomText, randomTextCatalog } from './texts.js';
export { ROOT } from '../workspace.js';

export const hasGnu = isGnuInstalled();

/** Ends a script, such as `The benchmark`, that can do nothing without GNU and the corpus. */
export function requireGnuAndCorpus(script: string): void {
  if (hasGnu && hasCorpus) return;
  console.error(
    `${script} needs GNU gettext 0.21 on the PATH, and MSGKIT_CORPUS set to a folder of catalogs.`,
  );
  process.exit(2);
}

/** The header entry of a UTF-8 catalog, with any further fields, and the blank line after it. */
export function poHeader(...fields: string[]): string {
  const lines = ['Content-Type: text/plain; charset=UTF-8', ...fields].map((field) => `"${field}\\n"\n`);
  return `msgid ""\nmsgstr ""\n${lines.join('')}\n`;
}
