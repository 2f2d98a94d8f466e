import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ifReadable } from '@msgkit/command';
import { textIfAny } from './text-if-any.js';

/** The first plain or single-quoted value that a script gives one of these variables. The script is never run. */
function assignedValue(script: string, ...names: string[]): string | undefined {
  const match = names
    .map((name) => new RegExp(`^ *${name}=(?:'(.*)'|([^\\s"'$\`]+))$`, 'm').exec(script))
    .find(Boolean);
  return match?.[1] ?? match?.[2];
}

function fromConfigure(folder: string): string | undefined {
  const script = textIfAny(join(folder, 'configure'));
  const name = assignedValue(script, 'PACKAGE_NAME', 'PACKAGE');
  if (!name) return undefined;
  const isGnu = ifReadable(() => readdirSync(folder))?.some(
    (file) => !file.startsWith('.') && textIfAny(join(folder, file)).includes(`GNU ${name}`),
  );
  return [isGnu && 'GNU', name, assignedValue(script, 'PACKAGE_VERSION', 'VERSION')]
    .filter(Boolean)
    .join(' ');
}

/** A folder that was unpacked from `hello-2.1.tar.gz` tells both. */
function fromFolderName(folder: string): string | undefined {
  const name = basename(folder);
  return /[a-z].*\d/i.test(name) ? name.replace(/[-_]?(?=\d)/, ' ') : undefined;
}

/** The name and version of the package that a folder is part of, from the nearest `configure` script or versioned folder. */
export function guessProject(folder: string): string | undefined {
  const parent = dirname(folder);
  return (
    fromConfigure(folder) ?? fromFolderName(folder) ?? (parent === folder ? undefined : guessProject(parent))
  );
}
