import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { THIRD_PARTY } from './lazy-imports.js';

/** In the browser bundle, `NAME.browser.ts` takes the place of `NAME.ts`. */
export const browserVariants: Plugin = {
  name: 'browser-variants',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const variant = join(resolveDir, path.replace(/\.js$/, '.browser.ts'));
      return existsSync(variant) ? { path: variant } : undefined;
    }),
};

/**
 * Imports each third-party package through a file of ours in `outdir`. A user's bundler must keep a package that does
 * not declare itself free of side effects, used or not, but it may drop our file, and the package with it.
 */
export function droppableImports(outdir: string): Plugin {
  return {
    name: 'droppable-imports',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) => {
        if (kind === 'entry-point' || !THIRD_PARTY.test(path)) return undefined;
        const file = `./imports/${path.replace(/^@/, '').replaceAll('/', '-')}.js`;
        mkdirSync(join(outdir, 'imports'), { recursive: true });
        writeFileSync(join(outdir, file), `export * from '${path}';\n`);
        return { path: file, external: true, sideEffects: false };
      }),
  };
}
