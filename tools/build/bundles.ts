import { dirname, join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { packageFolder, ROOT } from '../workspace.js';
import { addLauncher } from './launcher.js';
import { browserVariants, droppableImports } from './browser.js';
import { chunkName, lazyImports } from './lazy-imports.js';

const COMMON: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  tsconfig: join(ROOT, 'tsconfig.json'),
  absWorkingDir: ROOT,
  logLevel: 'warning',
};

// Commands are CommonJS because Node starts it faster than an ES module.
const COMMON_JS: BuildOptions = {
  ...COMMON,
  format: 'cjs',
  define: { 'import.meta.filename': '__filename', 'import.meta.dirname': '__dirname' },
  banner: { js: '"use strict";' },
};

/** Bundles a command into `outdir`, with the lazy chunks that it reaches and that `built` does not name yet. */
export async function bundleCommand(
  packageName: string,
  command: string,
  outdir: string,
  built: Map<string, string>,
): Promise<void> {
  const chunks = new Set<string>();
  const options: BuildOptions = {
    ...COMMON_JS,
    minifyWhitespace: true,
    minifySyntax: true,
    plugins: [lazyImports((source) => chunks.add(source))],
  };
  await build({
    ...options,
    outfile: join(outdir, `${command}.bundle.cjs`),
    stdin: {
      contents: `import { main } from '@msgkit/command';
        import { command } from './${command}.js';
        main(command);`,
      resolveDir: join(packageFolder(packageName), 'src/cli'),
    },
  });
  addLauncher(outdir, command);
  // A chunk can add further chunks while the set is being walked.
  for (const source of chunks) {
    const name = chunkName(source);
    if (built.get(name) === source) continue;
    if (built.has(name)) throw new Error(`${source} and ${built.get(name)} would both become ${name}`);
    built.set(name, source);
    await build({ ...options, entryPoints: [source], outfile: join(outdir, name) });
  }
}

const externalSiblings: Plugin = {
  name: 'external-siblings',
  setup: (bundler) => bundler.onResolve({ filter: /^@msgkit\// }, ({ path }) => ({ path, external: true })),
};

/** Bundles a package's index as `OUTPUT.js`, `OUTPUT.cjs` and `OUTPUT.browser.js`, with or without our other packages. */
export async function bundleLibrary(
  packageName: string,
  output: string,
  siblings: 'inline' | 'external',
  minify = false,
): Promise<void> {
  const entryPoints = [join(packageFolder(packageName), 'src/index.ts')];
  const ours = siblings === 'external' ? [externalSiblings] : [];
  const plugins = [...ours, lazyImports()];
  const requireShim = `import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);`;
  await Promise.all([
    build({ ...COMMON_JS, minify, entryPoints, plugins, outfile: `${output}.cjs` }),
    build({
      ...COMMON,
      minify,
      entryPoints,
      plugins,
      outfile: `${output}.js`,
      format: 'esm',
      banner: { js: requireShim },
    }),
  ]);
  // The plumbing of commands is the one library that needs Node.
  if (packageName === 'command') return;
  await build({
    ...COMMON,
    minify,
    entryPoints,
    plugins: [...ours, droppableImports(dirname(output)), browserVariants],
    outfile: `${output}.browser.js`,
    format: 'esm',
    platform: 'browser',
    target: 'es2023',
  });
}

/** The runtime promises a size as shipped, so it is minified, and carries the little that it uses of other packages. */
export async function bundleRuntime(output: string): Promise<void> {
  await bundleLibrary('runtime', output, 'inline', true);
}
