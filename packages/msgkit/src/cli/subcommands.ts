import type { Command } from '@msgkit/command';

/** The commands that exist only under `msgkit`, in the order of the help. Each is loaded when it is asked for. */
export const SUBCOMMANDS = new Map<string, () => Command>([]);
