import type { Command } from '@msgkit/command';
import { completionCommand } from './commands/completion.lazy.js';
import { command as convert } from './commands/convert.lazy.js';
import { command as memory } from './commands/memory.lazy.js';

/** The commands that exist only under `msgkit`, in the order of the help. Each is loaded when it is asked for. */
export const SUBCOMMANDS = new Map<string, () => Command>([
  ['convert', () => convert],
  ['memory', () => memory],
  ['completion', (): Command => completionCommand(SUBCOMMANDS)],
]);
