import { RESET } from '../terminal/paint.js';
import { sequenceFor } from './painter.js';
import { BASIC_COLORS, fromChannels, type ColorDepth } from './palette.js';
import type { Style } from './style-sheet.js';

const HUES = 60;

/** A point on the colour wheel, mixed with black (`light` below 0) or with white (above 0). */
function shade(hue: number, light: number): number {
  const levels = [0, 2, 4].map((peak) =>
    Math.max(0, Math.min(1, Math.abs((((hue * 6) / HUES - peak + 6) % 6) - 3) - 1)),
  );
  return fromChannels(
    levels.map((level) => 255 * (light < 0 ? level * (1 + light) : level + (1 - level) * light)),
  );
}

/** Samples of all that a style sheet can ask of this terminal. */
export function testPage(depth: ColorDepth): string {
  const sample = (text: string, style: Style): string => `${sequenceFor(style, depth)}${text}${RESET}`;
  const hues = Array.from({ length: HUES }, (_, hue) => hue);
  const lines = [
    `Colors: ${depth}`,
    BASIC_COLORS.map((color) => sample('Aa ', { color })).join(''),
    BASIC_COLORS.map((background) => sample('   ', { background })).join(''),
    '',
    ...[-0.6, -0.3, 0, 0.3, 0.6].map((light) =>
      hues.map((hue) => sample(' ', { background: shade(hue, light) })).join(''),
    ),
    '',
    (['bold', 'italic', 'underline'] as const).map((name) => sample(name, { [name]: true })).join(' '),
  ];
  return `${lines.join('\n')}\n`;
}
