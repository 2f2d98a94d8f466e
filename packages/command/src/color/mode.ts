import { UsageError } from '../errors.js';
import { STDOUT } from '../files/streams.js';
import { isStdout } from '../files/write.js';
import type { Arguments } from '../options/arguments.js';
import { isTerminal, wantsColor } from '../terminal/detect.js';

export type ColorMode = 'always' | 'never' | 'auto' | 'html';

// prettier-ignore
const MODES: Readonly<Record<string, ColorMode>> = {
  always: 'always', yes: 'always', never: 'never', no: 'never', auto: 'auto', tty: 'auto', html: 'html',
};

/** What `--color` asks for. Its value may be abbreviated. */
export function colorMode(args: Arguments): ColorMode {
  if (!args.has('color')) return 'auto';
  const value = args.value('color') ?? 'always';
  const matches = Object.entries(MODES).filter(([name]) => name.startsWith(value));
  const [mode, other] = new Set(matches.map(([, meaning]) => meaning));
  if (mode && !other) return mode;
  throw new UsageError(`invalid --color argument: '${value}'; choose from always, never, auto, html`);
}

/** How a catalog on its way to `path` is to be marked up, if at all. */
export function markupFor(mode: ColorMode, path: string | undefined): 'terminal' | 'html' | undefined {
  if (mode === 'html') return mode;
  const colored = mode === 'auto' ? isStdout(path) && wantsColor() && isTerminal(STDOUT) : mode === 'always';
  return colored ? 'terminal' : undefined;
}
