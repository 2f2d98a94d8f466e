import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commandsOf, packageFolder, packageNames, readManifest, ROOT } from '../workspace.js';

/** From the table in the architecture page, so that the page cannot drift from the code. */
const LAYERS = new Map(
  [...readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8').matchAll(/^\| (\d) \| ([\w-]+) \|/gm)].map(
    ([, layer, name]) => [name, Number(layer)],
  ),
);

function sourcesOf(name) {
  const folder = join(packageFolder(name), 'src');
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const text = readFileSync(join(folder, file), 'utf8');
      const imports = [...text.matchAll(/(?:^(?:import|export|\}).* from |\bimport\()'([^']+)'/gm)].map(
        ([, specifier]) => specifier,
      );
      return { path: join(folder, file), imports };
    });
}

const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isBare = (specifier) => !/^\.|^node:/.test(specifier);

describe.each(packageNames())('%s', (name) => {
  const sources = sourcesOf(name);
  const specifiers = [...new Set(sources.flatMap(({ imports }) => imports))];

  it('imports only from lower layers', () => {
    const siblings = specifiers
      .filter((specifier) => specifier.startsWith('@msgkit/'))
      .map((specifier) => specifier.split('/')[1]);
    expect(LAYERS.has(name)).toBe(true);
    expect(siblings.filter((sibling) => !(LAYERS.get(sibling) < LAYERS.get(name)))).toEqual([]);
  });

  it("reaches into no other package's files", () => {
    const targets = sources.flatMap(({ path, imports }) =>
      imports
        .filter((specifier) => specifier.startsWith('.'))
        .map((specifier) => join(dirname(path), specifier)),
    );
    expect(targets.filter((target) => !target.startsWith(packageFolder(name) + sep))).toEqual([]);
    expect(specifiers.filter((specifier) => /^@msgkit\/[^/]+\/(?!cli$)/.test(specifier))).toEqual([]);
  });

  it('declares what it imports', () => {
    const declared = Object.keys(readManifest(packageFolder(name)).dependencies ?? {});
    expect(
      specifiers
        .filter(isBare)
        .map(packageOf)
        .filter((imported) => !declared.includes(imported)),
    ).toEqual([]);
  });
});

describe('the root package', () => {
  const root = readManifest(ROOT);
  const manifests = packageNames().map((name) => readManifest(packageFolder(name)));

  it('has every command', () => {
    expect(Object.keys(root.bin).sort()).toEqual(packageNames().flatMap(commandsOf).sort());
  });

  it('has the third-party dependencies of the packages that it bundles, and no others', () => {
    const needed = manifests
      .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
      .filter(([name]) => !name.startsWith('@msgkit/'));
    expect(root.dependencies).toEqual(Object.fromEntries(needed));
  });

  it('shares its version with them', () => {
    expect(new Set(manifests.map(({ version }) => version))).toEqual(new Set([root.version]));
  });
});
