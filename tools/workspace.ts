import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly bin?: Readonly<Record<string, string>>;
  readonly scripts?: Readonly<Record<string, string>>;
  readonly packageManager?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export function packageFolder(name: string): string {
  return join(ROOT, 'packages', name);
}

/** The folder names under `packages/`. */
export function packageNames(): string[] {
  return readdirSync(join(ROOT, 'packages')).filter((name) =>
    existsSync(join(packageFolder(name), 'package.json')),
  );
}

/** The packages that one is installed from, or bundled with: itself and all of ours that it depends on. */
export function packagesBehind(name: string): string[] {
  const siblings = Object.keys(readManifest(packageFolder(name)).dependencies ?? {})
    .filter((dependency) => dependency.startsWith('@msgkit/'))
    .map((dependency) => basename(dependency));
  return [...new Set([name, ...siblings.flatMap(packagesBehind)])];
}

/** The commands that a package declares. Each is the export `command` of its `src/cli/NAME.ts`. */
export function commandsOf(name: string): string[] {
  return Object.keys(readManifest(packageFolder(name)).bin ?? {});
}

/** The built script of one of our commands. */
export function commandScript(command: string): string {
  return join(ROOT, 'dist/bin', `${command}.cjs`);
}

/** The default exports of the modules in a folder, or of those that are named. */
export async function loadSuites<Suite>(
  folder: string,
  names: readonly string[],
): Promise<Map<string, Suite>> {
  const available = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
  const suites = new Map<string, Suite>();
  for (const name of names.length > 0 ? names : available) {
    if (!available.includes(name)) throw new Error(`no suite "${name}"; there are: ${available.join(', ')}`);
    const module = (await import(join(folder, `${name}.ts`))) as { default: Suite };
    suites.set(name, module.default);
  }
  return suites;
}
