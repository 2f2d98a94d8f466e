import assert from 'node:assert/strict';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandsOf, packageFolder, packageNames, readManifest, ROOT } from '../workspace.js';
import { execute, NPM_INSTALL, NPX, pack, PNPM, runAreTheTypesWrong, runPublint } from './tools.js';
import { setUpProject, tryCommands, tryLibrary, tryMerge, tryTypes, type Launcher } from './trials.js';

/** A way to install, by name. Its function is given an empty folder, and throws if anything fails. */
type Way = [name: string, install: (folder: string) => void];

const local: Launcher = (command) => [join('node_modules/.bin', command)];
const hasCommands = (name: string): boolean => commandsOf(name).length > 0;

/** Checks that nothing in an install has a script to run or is native, and returns the names of its packages. */
function inspect(folder: string): string[] {
  const modules = join(folder, 'node_modules');
  const paths = readdirSync(modules, { recursive: true, encoding: 'utf8' });
  const native = paths.filter((path) => /\.node$|binding\.gyp$/.test(path));
  assert.deepEqual(native, []);
  const manifests = paths
    .filter((path) => basename(path) === 'package.json')
    .map((path) => readManifest(join(modules, dirname(path))));
  for (const { name, scripts = {} } of manifests)
    assert(!(scripts.preinstall ?? scripts.install ?? scripts.postinstall), `${name} has an install script`);
  return manifests.map(({ name }) => name);
}

/** Installs a project with pnpm at its strictest, where a package sees only what it declares. */
function installStrictly(folder: string): void {
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), 'hoist: false\n');
  execute(folder, [...PNPM, 'install', '--prefer-offline']);
}

function tryEverything(folder: string): void {
  for (const name of packageNames().filter(hasCommands)) tryCommands(folder, local, name);
  tryLibrary(folder, 'msgkit', 'msgkit');
  inspect(folder);
}

function waysForRoot(tarball: string): Way[] {
  const withNpm = (folder: string, ...words: string[]): void => {
    setUpProject(folder);
    execute(folder, [...NPM_INSTALL, ...words]);
  };
  return [
    [
      'the tarball, in a project',
      (folder) => {
        withNpm(folder, tarball);
        tryEverything(folder);
      },
    ],
    [
      'the tarball, globally',
      (folder) => {
        withNpm(folder, '--global', `--prefix=${join(folder, 'prefix')}`, tarball);
        tryMerge(folder, (command) => [join('prefix/bin', command)]);
      },
    ],
    [
      'the tarball, through npx',
      (folder) => {
        setUpProject(folder);
        tryMerge(folder, (command) => [...NPX, `--package=${tarball}`, command]);
      },
    ],
    [
      'the tarball, with pnpm',
      (folder) => {
        setUpProject(folder, { dependencies: { msgkit: `file:${tarball}` } });
        installStrictly(folder);
        tryEverything(folder);
      },
    ],
    [
      'a git URL',
      (folder) => {
        withNpm(folder, `git+${pathToFileURL(ROOT).href}`);
        tryMerge(folder, local);
        tryLibrary(folder, 'msgkit', 'msgkit');
      },
    ],
  ];
}

/** `tarballs` is by folder name. Overrides stand in for the registry, so a package brings only what it asks for. */
function waysForPackages(tarballs: ReadonlyMap<string, string>): Way[] {
  const overrides = Object.fromEntries(
    [...tarballs].map(([name, path]) => [`@msgkit/${name}`, `file:${path}`]),
  );

  const installAlone = (folder: string, name: string): void => {
    setUpProject(folder, {
      dependencies: { [`@msgkit/${name}`]: `file:${tarballs.get(name)}` },
      pnpm: { overrides },
    });
    installStrictly(folder);
    tryCommands(folder, local, name);
    const installed = inspect(folder);
    assert.equal(installed.includes('@babel/parser'), name === 'xgettext', 'the JavaScript parser');
    assert.equal(installed.includes('opencc-js'), name === 'msgfilter', 'the Chinese dictionaries');
  };

  const installTogether = (folder: string): void => {
    setUpProject(folder, { dependencies: overrides });
    execute(folder, NPM_INSTALL);
    const modules = Object.keys(overrides);
    for (const path of modules.flatMap((module) => [`${module}/LICENSE`, `${module}/README.md`]))
      assert(existsSync(join(folder, 'node_modules', path)), `${path} is missing`);
    const loadEach = `for (const module of process.argv.slice(1)) { require(module); import(module); }`;
    execute(folder, [process.execPath, '-e', loadEach, ...modules]);
    tryMerge(folder, local);
    tryLibrary(folder, '@msgkit/po', '@msgkit/msgmerge');
    // The plumbing of commands is for Node alone, and uses its types.
    const portable = modules.filter((module) => module !== '@msgkit/command');
    tryTypes(folder, portable.map((module, index) => `export * as m${index} from '${module}';\n`).join(''));
  };

  return [
    ...[...tarballs.keys()]
      .filter(hasCommands)
      .map((name): Way => [`@msgkit/${name} alone`, (folder) => installAlone(folder, name)]),
    ['every package as a library, with its types', installTogether],
  ];
}

/** Packs everything that is published into a folder, and lists the ways to install from there. */
export function waysToInstall(destination: string): Way[] {
  const names = packageNames().filter((name) => !readManifest(packageFolder(name)).private);
  const [root, ...tarballs] = pack([ROOT, ...names.map(packageFolder)], destination);
  return [
    ...waysForRoot(root!),
    ...waysForPackages(new Map(names.map((name, index) => [name, tarballs[index]!]))),
    ['every tarball, to publint', () => [root!, ...tarballs].forEach(runPublint)],
    // It is slow, and one package stands for all, since the same build lays them out.
    [
      'the root and @msgkit/msgmerge, to are-the-types-wrong',
      () => [root!, tarballs[names.indexOf('msgmerge')]!].forEach(runAreTheTypesWrong),
    ],
  ];
}
