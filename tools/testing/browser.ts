import { findProgram } from './programs.js';

export const hasChromium = findProgram('chromium') !== undefined;

/** The program and first arguments that start a Chromium with no window, which keeps its profile in a folder. */
export function headlessChromium(profile: string): [string, ...string[]] {
  const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(
    (name) => `--disable-${name}`,
  );
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return ['chromium', '--headless', '--no-first-run', `--user-data-dir=${profile}`, ...quiet, ...asRoot];
}
