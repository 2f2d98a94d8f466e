// Builds `dist/` for the package in the current folder. At the root that is the whole of msgkit, or, for a quick
// turn while working, just the commands named as arguments.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { commandsOf, packageFolder, packageNames, ROOT } from '../workspace.js';
import { bundleCommand, bundleLibrary, bundleRuntime } from './bundles.js';
import { copyDeclarations } from './declarations.js';

const folder = process.cwd();
const dist = join(folder, 'dist');
const packages = folder === ROOT ? packageNames() : [basename(folder)];
const onlyCommands = process.argv.slice(2);

if (onlyCommands.length === 0) {
  rmSync(dist, { recursive: true, force: true });
  if (folder === ROOT) {
    await bundleLibrary('msgkit', join(dist, 'index'), 'inline');
    await bundleRuntime(join(dist, 'runtime'));
  } else if (basename(folder) === 'runtime') await bundleRuntime(join(dist, 'index'));
  else await bundleLibrary(basename(folder), join(dist, 'index'), 'external');
  copyDeclarations(packages, dist);
  // npm packs a licence only from the package's own folder.
  if (folder !== ROOT) cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
}

const builtChunks = new Map<string, string>();
for (const name of packages) {
  const assets = join(packageFolder(name), 'assets');
  if (existsSync(assets)) cpSync(assets, join(dist, 'assets'), { recursive: true });
  for (const command of commandsOf(name)) {
    if (onlyCommands.length > 0 && !onlyCommands.includes(command)) continue;
    await bundleCommand(name, command, join(dist, 'bin'), builtChunks);
  }
}
