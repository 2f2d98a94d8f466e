import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commandScript, readManifest, ROOT } from '../workspace.js';

/** A folder for the PATH that holds our commands under their own names, as an install does. */
export function commandFolder(): string {
  const folder = join(ROOT, 'node_modules/.cache/msgkit-bin');
  mkdirSync(folder, { recursive: true });
  for (const command of Object.keys(readManifest(ROOT).bin ?? {})) {
    try {
      symlinkSync(commandScript(command), join(folder, command));
    } catch (error) {
      // Another test, running beside this one, may have made it.
      if (!existsSync(join(folder, command))) throw error;
    }
  }
  return folder;
}
