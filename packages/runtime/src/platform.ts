// All that the runtime needs from Node. In the browser bundle, platform.browser.ts takes this file's place.
import { readFileSync } from 'node:fs';
import { localesFromEnvironment } from './locales.js';

const MISSING = ['ENOENT', 'ENOTDIR'];

export function defaultLocales(): readonly string[] {
  return localesFromEnvironment(process.env);
}

/** Reads a file, or returns nothing if it is not there. */
export function readResource(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (MISSING.includes((error as { code?: string }).code ?? '')) return undefined;
    throw error;
  }
}
