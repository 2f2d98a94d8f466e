import { basename, join, relative, sep } from 'node:path';
import type { Plugin } from 'esbuild';
import { ROOT } from '../workspace.js';

const NAMESPACE = 'lazy';
export const THIRD_PARTY = /^(?!node:|@msgkit\/)[@a-z]/;

/**
 * A stand-in for a module, which requires it when one of its exports is first used. esbuild's CommonJS interop
 * copies own properties eagerly but keeps the prototype, so the trap sits there.
 */
function standIn(specifier: string): string {
  // Right after a pipe has been examined, as our commands examine their streams, Node's `require` stops following
  // links, and a package that pnpm has linked then cannot find its own dependencies. Examining a file undoes that.
  const followLinks = THIRD_PARTY.test(specifier) ? `require('node:fs').statSync(process.execPath),` : '';
  return `let loaded;
    module.exports = Object.create(new Proxy({}, {
      get: (_, name) => name === '__esModule' ? undefined : (loaded ??= (${followLinks} require(${JSON.stringify(specifier)})))[name],
    }));`;
}

/** The file name of the chunk that a `*.lazy.ts` module is bundled into. */
export function chunkName(source: string): string {
  const [, packageName] = relative(ROOT, source).split(sep);
  return `${packageName}-${basename(source, '.lazy.ts')}.cjs`;
}

/**
 * Makes static imports cost nothing until they are used: those of third-party packages and, when `onChunk` is given,
 * those of our own `*.lazy.ts` modules, each of which the caller must then bundle under its `chunkName`.
 */
export function lazyImports(onChunk?: (source: string) => void): Plugin {
  return {
    name: 'lazy-imports',
    setup(build): void {
      build.onResolve({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({ path, external: true }));
      build.onResolve({ filter: /^[@a-z]|\.lazy\.js$/ }, ({ path, kind, resolveDir }) => {
        if (kind === 'entry-point') return undefined;
        if (THIRD_PARTY.test(path)) {
          return kind === 'dynamic-import'
            ? { path, external: true }
            : { path, namespace: NAMESPACE, sideEffects: false };
        }
        if (!onChunk || !path.endsWith('.lazy.js')) return undefined;
        const source = join(resolveDir, path.replace(/\.js$/, '.ts'));
        onChunk(source);
        return { path: `./${chunkName(source)}`, namespace: NAMESPACE, sideEffects: false };
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({ contents: standIn(path) }));
    },
  };
}
