import type { Option, OptionTable } from './table.js';

export interface Manual {
  readonly name: string;
  /** What follows the name on the usage line. */
  readonly usage: string;
  /** What the command does, in a paragraph or two. */
  readonly summary: string;
  readonly options: OptionTable;
}

const PAGE_WIDTH = 79;
const HELP_COLUMN = 30;

/** An option as help shows it: `-o, --output-file=FILE`. */
export function optionSynopsis(
  name: string,
  { short, aliases = [], value, optional, shortOnly }: Option,
): string {
  if (shortOnly) return value === undefined ? `-${short}` : `-${short} ${value}`;
  const suffix = value === undefined ? '' : optional ? `[=${value}]` : `=${value}`;
  return (
    [...(short ? [`-${short}`] : []), ...[name, ...aliases].map((long) => `--${long}`)].join(', ') + suffix
  );
}

function fill(text: string, width: number): string[] {
  return text
    .split('\n')
    .flatMap((line) => line.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? ['']);
}

function optionLines(name: string, option: Option): string[] {
  if (option.help === undefined) return [];
  const synopsis = (option.short ? '  ' : '      ') + optionSynopsis(name, option);
  const lines = fill(option.help, PAGE_WIDTH - HELP_COLUMN).map((line) => ' '.repeat(HELP_COLUMN) + line);
  if (synopsis.length + 2 > HELP_COLUMN) return [synopsis, ...lines];
  return lines.map((line, index) => (index === 0 ? synopsis + line.slice(synopsis.length) : line));
}

export function renderHelp({ name, usage, summary, options }: Manual): string {
  const groups = Object.entries(options).flatMap(([heading, group]) => {
    const lines = Object.entries(group).flatMap(([optionName, option]) => optionLines(optionName, option));
    return lines.length > 0 ? ['', `${heading}:`, ...lines] : [];
  });
  return [`Usage: ${name} ${usage}`, '', ...fill(summary, PAGE_WIDTH), ...groups, ''].join('\n');
}

/** What a list of commands says about one. */
export function firstSentence({ summary }: Manual): string {
  return summary.split(/\.(?:\s|$)/, 1)[0] ?? summary;
}
