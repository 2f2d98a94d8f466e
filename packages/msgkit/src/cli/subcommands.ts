import type { Command } from '@msgkit/command';
import { command as check } from './commands/check.lazy.js';
import { command as compile } from './commands/compile.lazy.js';
import { completionCommand } from './commands/completion.lazy.js';
import { command as convert } from './commands/convert.lazy.js';
import { command as format } from './commands/format.lazy.js';
import { command as gitSetup } from './commands/git-setup.lazy.js';
import { command as memory } from './commands/memory.lazy.js';
import { command as mergeDriver } from './commands/merge-driver.lazy.js';
import { command as stats } from './commands/stats.lazy.js';
import { command as suggest } from './commands/suggest.lazy.js';
import { command as update } from './commands/update.lazy.js';

/** The commands that exist only under `msgkit`, in the order of the help. Each is loaded when it is asked for. */
export const SUBCOMMANDS = new Map<string, () => Command>([
  ['update', () => update],
  ['check', () => check],
  ['compile', () => compile],
  ['stats', () => stats],
  ['format', () => format],
  ['convert', () => convert],
  ['memory', () => memory],
  ['suggest', () => suggest],
  ['git-setup', () => gitSetup],
  ['merge-driver', () => mergeDriver],
  ['completion', (): Command => completionCommand(SUBCOMMANDS)],
]);
