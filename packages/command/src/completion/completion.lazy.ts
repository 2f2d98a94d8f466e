import type { Shell } from '../options/groups.js';
import { bashScript } from './bash.js';
import { fishScript } from './fish.js';
import type { Completable } from './spec.js';
import { zshScript } from './zsh.js';

/** A script that teaches a shell these commands. It holds all it needs, so pressing Tab never starts Node. */
export function completionScript(shell: Shell, commands: readonly Completable[]): string {
  return { bash: bashScript, zsh: zshScript, fish: fishScript }[shell](commands);
}
