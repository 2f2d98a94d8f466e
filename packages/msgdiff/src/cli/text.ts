// A diff as text for people.
import { formatPlace, messagePlace } from '@msgkit/catalog-core';
import { visible, type Ink, type Paint } from '@msgkit/command';
import { columnsOf } from '@msgkit/po';
import { CHANGE_KINDS, type ChangeKind, type DiffResult, type MessageChange } from '../diff/diff.js';
import { rowsOf, type Row } from '../diff/rows.js';
import { splitWords, type Span } from '../diff/words.js';

export interface Screen {
  readonly paint: Paint;
  /** Infinite for a pipe, where a string is easier to search for on one line. */
  readonly columns: number;
}

const HEADING_INKS: Partial<Record<ChangeKind, Ink>> = { added: 'green', removed: 'red' };

/** The marks are those of `git diff --word-diff`. They stay with colour, which cannot show a changed space. */
const STYLES = {
  kept: { open: '', close: '', inks: [] },
  removed: { open: '[-', close: '-]', inks: ['red'] },
  added: { open: '{+', close: '+}', inks: ['green'] },
} as const;

const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

/** The pieces between which a line may break: after spaces, and within what is too long for any line. */
function piecesOf({ kind, text }: Span, room: number): Span[] {
  const { open, close } = STYLES[kind];
  const shown =
    open + visible(text.replaceAll(/[\n\t\r"\\]/g, (character) => ESCAPES[character] ?? character)) + close;
  if (room === Infinity) return [{ kind, text: shown }];
  return shown
    .split(/(?<= )(?! )/)
    .flatMap((word) => (columnsOf(word) > room ? splitWords(word) : [word]))
    .map((piece) => ({ kind, text: piece }));
}

function fill(spans: readonly Span[], room: number): Span[][] {
  let line: Span[] = [];
  const lines = [line];
  let used = 0;
  for (const piece of spans.flatMap((span) => piecesOf(span, room))) {
    const width = columnsOf(piece.text);
    if (used > 0 && used + width > room) {
      lines.push((line = []));
      used = 0;
    }
    const last = line.at(-1);
    if (last?.kind === piece.kind) line[line.length - 1] = { ...last, text: last.text + piece.text };
    else line.push(piece);
    used += width;
  }
  return lines;
}

function printRow({ label, spans }: Row, labelWidth: number, { paint, columns }: Screen): string {
  const quote = label.startsWith('msg') ? '"' : '';
  const lead = label === '' ? '  ' : `  ${label.padEnd(labelWidth)} `;
  const room = Math.max(columns - lead.length - 2, 20);
  const lines = fill(spans, room).map((line) =>
    line.map(({ kind, text }) => paint(text, ...STYLES[kind].inks)).join(''),
  );
  const indent = ' '.repeat(lead.length + (label === '' ? 2 : quote.length));
  return `${paint(lead, 'faint')}${quote}${lines.join(`\n${indent}`)}${quote}\n`;
}

function printChange(change: MessageChange, screen: Screen): string {
  const message = change.new ?? change.old;
  const place = message ? formatPlace(messagePlace(message)) : '';
  const domain = message?.domain === undefined ? '' : ` (domain ${message.domain})`;
  const kind = screen.paint(change.kind, 'bold', HEADING_INKS[change.kind] ?? 'yellow');
  const rows = rowsOf(change);
  const labelWidth = Math.max(...rows.map(({ label }) => label.length));
  return `${visible(place)}: ${kind}${visible(domain)}\n${rows.map((row) => printRow(row, labelWidth, screen)).join('')}`;
}

/** One line of counts, such as `2 added, 1 retranslated`. */
export function printStats({ stats }: DiffResult): string {
  const counts = CHANGE_KINDS.filter((kind) => stats[kind] > 0).map(
    (kind) => `${stats[kind]} ${kind === 'header' ? `header${stats[kind] > 1 ? 's' : ''} changed` : kind}`,
  );
  return `${counts.join(', ') || 'no differences'}\n`;
}

/** Every change and then the counts, or nothing if there is none. */
export function printChanges(result: DiffResult, screen: Screen): string {
  if (result.changes.length === 0) return '';
  return [...result.changes.map((change) => printChange(change, screen)), printStats(result)].join('\n');
}
