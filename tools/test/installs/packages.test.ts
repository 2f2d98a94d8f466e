import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  commandsOf,
  packageFolder,
  packageNames,
  packagesBehind,
  readManifest,
  ROOT,
} from '../../workspace.js';

const manifestOf = (name) => readManifest(packageFolder(name));
const published = packageNames().filter((name) => !manifestOf(name).private);
const dependenciesBehind = (name) =>
  packagesBehind(name).flatMap((sibling) => Object.keys(manifestOf(sibling).dependencies ?? {}));

describe.each(published.filter((name) => commandsOf(name).length > 0))('the commands of %s', (name) => {
  const bin = join(packageFolder(name), 'dist/bin');

  // A command holds a copy of our other packages, so it is the one that requires their dependencies.
  it('declare the third-party packages that they require, and come with their chunks', () => {
    const required = readdirSync(bin).flatMap((file) =>
      [
        ...readFileSync(join(bin, file), 'utf8').matchAll(/\brequire\("(?!node:)((?:[@.][^/"]*\/)?[^/"]+)/g),
      ].map(([, specifier]) => specifier),
    );
    const { dependencies } = manifestOf(name);
    expect(required).not.toEqual([]);
    expect(
      required.filter((specifier) => !dependencies[specifier] && !existsSync(join(bin, specifier))),
    ).toEqual([]);
  });
});

it('@msgkit/msgmerge brings neither the JavaScript parser nor the Chinese dictionaries', () => {
  const heavy = (name) =>
    dependenciesBehind(name).filter((dependency) => /^(@babel\/parser|opencc-js)$/.test(dependency));
  expect(heavy('msgkit')).toHaveLength(2);
  expect(heavy('msgmerge')).toEqual([]);
});

it('the lockfile names no registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/\btarball:/);
});
