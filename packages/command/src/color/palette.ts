import COLOR_NAMES from 'color-name';

/** A colour as 0xRRGGBB. */
export type Color = number;

/** How many colours a terminal has. */
export type ColorDepth = 8 | 16 | 256 | 'direct';

/** CSS's names for the terminal's own colours, in the order of their codes: black, maroon, green and on to white. */
// prettier-ignore
export const BASIC_COLORS: readonly Color[] = [
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0,
  0x808080, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** The levels of each channel in xterm's 6 × 6 × 6 cube. */
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

export function colorDepth({ TERM = '', COLORTERM = '' }: NodeJS.ProcessEnv): ColorDepth {
  if (TERM.endsWith('-direct') || /^(?:truecolor|24bit)$/.test(COLORTERM)) return 'direct';
  return TERM.includes('256color') ? 256 : /(?:16|88)color/.test(TERM) ? 16 : 8;
}

export function fromChannels(channels: readonly number[]): Color {
  return channels.reduce((color, channel) => color * 256 + Math.min(255, Math.round(channel)), 0);
}

function channelsOf(color: Color): number[] {
  return [color >> 16, (color >> 8) & 0xff, color & 0xff];
}

/** Reads a name, `#rgb`, `#rrggbb` or `rgb()`, in lower case. */
export function parseColor(value: string): Color | undefined {
  if (/^#[\da-f]{6}$/.test(value)) return parseInt(value.slice(1), 16);
  if (/^#[\da-f]{3}$/.test(value)) return parseInt(value.slice(1).replace(/./g, '$&$&'), 16);
  const numbers = /^rgba?\(/.test(value) ? value.match(/\d*\.?\d+%?/g) : undefined;
  if (numbers && numbers.length >= 3)
    return fromChannels(
      numbers.slice(0, 3).map((text) => (text.endsWith('%') ? (parseFloat(text) * 255) / 100 : Number(text))),
    );
  const named = COLOR_NAMES[value as keyof typeof COLOR_NAMES];
  return Array.isArray(named) ? fromChannels(named) : undefined;
}

function nearest(color: Color, palette: readonly Color[]): number {
  const wanted = channelsOf(color);
  const distances = palette.map((other) =>
    Math.hypot(...channelsOf(other).map((level, i) => level - wanted[i]!)),
  );
  return distances.indexOf(Math.min(...distances));
}

/** Colours 16 to 255 of xterm: the cube, and a ramp of greys. */
function extendedColors(): Color[] {
  const cube = CUBE_LEVELS.flatMap((r) =>
    CUBE_LEVELS.flatMap((g) => CUBE_LEVELS.map((b) => fromChannels([r, g, b]))),
  );
  return [...cube, ...Array.from({ length: 24 }, (_, step) => (8 + 10 * step) * 0x010101)];
}

/** With so few colours the hue matters most: the nearest by distance would turn every pale one grey. */
function basicIndex(color: Color): number {
  const channels = channelsOf(color);
  const [low, high] = [Math.min(...channels), Math.max(...channels)];
  if (high - low < 32) return [0, 8, 7, 15][nearest(color, [0, 0x808080, 0xc0c0c0, 0xffffff])]!;
  const hue = channels.reduce((bits, level, i) => (level * 2 >= low + high ? bits | (1 << i) : bits), 0);
  return high > 192 ? hue + 8 : hue;
}

/** The SGR parameters that select a colour. `base` is 30 for the text and 40 for its background. */
export function colorCode(color: Color, base: 30 | 40, depth: ColorDepth): string {
  if (!BASIC_COLORS.includes(color)) {
    if (depth === 'direct') return `${base + 8};2;${channelsOf(color).join(';')}`;
    if (depth === 256) return `${base + 8};5;${16 + nearest(color, extendedColors())}`;
  }
  const index = basicIndex(color);
  if (index < 8) return String(base + index);
  // Without the bright colours, grey must not become black, which many terminals have for a background.
  return String(depth === 8 ? base + (index - 8 || 7) : base + 60 + index - 8);
}
