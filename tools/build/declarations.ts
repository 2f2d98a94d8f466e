import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, sep } from 'node:path';
import { ROOT } from '../workspace.js';

const EMITTED = join(ROOT, '.build/types');

/**
 * Copies the declarations that tsc emitted for some packages to `dist/types`, and again to `dist/types-cjs`, where
 * TypeScript takes them for CommonJS. Imports among these packages become relative paths.
 */
export function copyDeclarations(packages: readonly string[], dist: string): void {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(dist, path)), { recursive: true });
    writeFileSync(join(dist, path), text);
  };
  for (const entry of readdirSync(EMITTED, { recursive: true, encoding: 'utf8' })) {
    const file = entry.replaceAll(sep, '/');
    if (
      !file.endsWith('.d.ts') ||
      file.includes('/cli/') ||
      // tsc leaves the declarations of a deleted module behind.
      !existsSync(join(ROOT, 'packages', file.replace(/\.d\.ts$/, '.ts'))) ||
      !packages.some((name) => file.startsWith(`${name}/`))
    )
      continue;
    const text = readFileSync(join(EMITTED, file), 'utf8').replace(
      /(?<=["'])@msgkit\/([\w-]+)(?=["'])/g,
      (specifier, name: string) =>
        packages.includes(name) ? posix.relative(posix.dirname(file), `${name}/src/index.js`) : specifier,
    );
    write(`types/${file}`, text);
    write(`types-cjs/${file}`, text);
  }
  write('types-cjs/package.json', '{ "type": "commonjs" }\n');
}
