import { findHeader, headerText, type Message } from '@msgkit/catalog-core';
import { parsePluralForms } from '@msgkit/plural';
import { Problems, readPo, type ReadResult } from '@msgkit/po';
import { MessageBuilder, type Details } from '../common/details.js';
import type { ReadOptions } from '../common/options.js';
import { finishPairs } from '../common/pairs.js';
import { fromCell } from './cells.js';
import { chooseTarget, HEADER_COLUMN, type Columns } from './columns.js';
import { parseSheet, type Row } from './sheet.js';

function toMessages(
  rows: readonly Row[],
  columns: Columns,
  target: number,
  builder: MessageBuilder,
): Message[] {
  const isOurs = columns.details.has('flags');
  const detailColumns = Array.from(columns.details, ([name, index]) => ({ name, index }));
  const formColumns = Array.from({ length: Math.max(0, ...columns.forms.keys()) + 1 }, (_, form) =>
    columns.forms.get(form),
  );
  return rows.map(({ cells, line }) => {
    const textAt = (index: number | undefined): string | undefined =>
      index === undefined ? undefined : fromCell(cells[index], isOurs);
    const details: Details = {};
    for (const { name, index } of detailColumns) if (cells[index]) details[name] = textAt(index);
    const source = textAt(columns.source) ?? '';
    const forms = formColumns.map(
      (index, form) => (form === 0 ? textAt(target) : undefined) ?? textAt(index) ?? '',
    );
    // A form in a row without a plural source is still a translator's work.
    if (forms.findLastIndex(Boolean) > 0) details.source_plural ??= source;
    return builder.build(source, details.source_plural === undefined ? [forms[0]!] : forms, details, line);
  });
}

function readHeader(
  rows: readonly Row[],
  { header: column = -1 }: Columns,
  problems: Problems,
): Message | undefined {
  const row = column < 0 ? undefined : rows.find(({ cells }) => cells[column]);
  if (!row) return undefined;
  const header = findHeader(readPo(row.cells[column] ?? '').catalog.messages);
  if (header) return { ...header, origin: { file: problems.file, line: row.line, msgstrLine: row.line } };
  problems.error(
    { line: row.line },
    {
      code: 'invalid-csv',
      message: `the ${HEADER_COLUMN} cell does not hold the header of a PO file`,
      fix: 'restore it, or empty it',
    },
  );
  return undefined;
}

/** Every row has a cell for each form of the longest message. The empty ones beyond the header's count are padding. */
function withoutPadding(messages: readonly Message[], header: Message | undefined): Message[] {
  const nplurals = parsePluralForms(header?.msgstr[0] ?? headerText(messages))?.nplurals ?? Infinity;
  return messages.map((message) => {
    if (message.msgstr.length <= nplurals) return message;
    const length = Math.max(1, nplurals, message.msgstr.findLastIndex(Boolean) + 1);
    return message.msgstr.length > length ? { ...message, msgstr: message.msgstr.slice(0, length) } : message;
  });
}

function checkCells(rows: readonly Row[], { titles, unknown }: Columns, problems: Problems): void {
  for (const { cells, line } of rows) {
    if (cells.length <= titles.length || cells.slice(titles.length).every((cell) => cell.trim() === ''))
      continue;
    const message = `this row has ${cells.length} cells, but there are ${titles.length} columns`;
    problems.error(
      { line },
      { code: 'invalid-csv', message, fix: 'put a cell that holds the separator in quotes' },
    );
  }
  const unread = unknown
    .filter((index) => rows.some(({ cells }) => cells[index]))
    .map((index) => JSON.stringify(titles[index]));
  if (unread.length > 0)
    problems.warn(
      {},
      {
        code: 'left-out',
        message: `left out the column${unread.length > 1 ? 's' : ''} ${unread.join(', ')}`,
      },
    );
}

/** Reads CSV or TSV as spreadsheets save them. The row of titles tells which separator the file has. */
export function readSheet(bytes: Uint8Array, options: ReadOptions): ReadResult {
  const problems = new Problems(options.file);
  const builder = new MessageBuilder(options.file);
  const { columns, rows } = parseSheet(bytes, options);
  const { index, language } = chooseTarget(columns, options);
  checkCells(rows, columns, problems);
  const header = readHeader(rows, columns, problems);
  const pairs = withoutPadding(toMessages(rows, columns, index, builder), header);
  return finishPairs({ header, pairs, language: options.locale ?? language }, options, problems);
}
