import type { Paint } from '@msgkit/command';
import { formatPercent, type Coverage, type Tally } from './coverage.js';
import type { ProjectStats } from './summary.js';

const PAGE_WIDTH = 79;
const MIN_BAR_WIDTH = 10;
const MAX_BAR_WIDTH = 30;
const GAP = '  ';
const HEADINGS = ['Locale', 'Messages', 'Done', 'Fuzzy', 'Words', 'Done'];

/** The shades tell the parts apart without colour. Rounding down keeps a full bar for finished work. */
function drawBar({ translated, fuzzy, total }: Tally, width: number, paint: Paint): string {
  const cells = (count: number): number => (total === 0 ? width : Math.floor((width * count) / total));
  const done = cells(translated);
  const begun = cells(translated + fuzzy);
  return (
    paint('█'.repeat(done), 'green') +
    paint('▒'.repeat(begun - done), 'yellow') +
    paint('·'.repeat(width - begun), 'faint')
  );
}

function cellsOf(name: string, { messages, words }: Coverage): string[] {
  const share = ({ translated, total }: Tally): string => `${translated}/${total}`;
  return [
    name,
    share(messages),
    formatPercent(messages),
    String(messages.fuzzy),
    share(words),
    formatPercent(words),
  ];
}

/** A row for each locale, with a bar of its messages in whatever room the figures leave of 80 columns. */
export function renderTable({ locales, total }: ProjectStats, paint: Paint): string {
  const entries = locales.length > 1 ? [...locales, { locale: 'Total', ...total }] : locales;
  const rows = [HEADINGS, ...entries.map((entry) => cellsOf(entry.locale, entry))];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const room = widths.reduce((rest, width) => rest - width - GAP.length, PAGE_WIDTH);
  const barWidth = Math.max(MIN_BAR_WIDTH, Math.min(room, MAX_BAR_WIDTH));
  const bars = [' '.repeat(barWidth), ...entries.map(({ messages }) => drawBar(messages, barWidth, paint))];
  return rows
    .map(([name = '', ...figures], row) => {
      const aligned = figures.map((figure, column) => figure.padStart(widths[column + 1] ?? 0));
      return `${[name.padEnd(widths[0] ?? 0), bars[row], ...aligned].join(GAP)}\n`;
    })
    .join('');
}
