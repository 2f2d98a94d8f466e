import { fail } from '@msgkit/catalog-core';
import { guessCharset } from '@msgkit/charsets';
import { countLineEnds, decodeAs, isUnicode } from '../common/decode.js';
import type { ReadOptions } from '../common/options.js';
import { findColumns, type Columns } from './columns.js';
import { parse } from './parser.js';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

/** How far down the header row may stand, below titles and empty rows. */
const MAX_HEADER_LINE = 50;
const LINE_ENDS = ['\r\n', '\n', '\r'];
const QUOTE_FIX = 'put the whole cell in quotes, and double each quote inside it';
const CAUSES: Readonly<Record<string, string>> = {
  CSV_QUOTE_NOT_CLOSED: 'a quote in this row is never closed',
  CSV_INVALID_CLOSING_QUOTE: 'a cell in this row goes on after its closing quote',
  INVALID_OPENING_QUOTE: 'a cell in this row has a quote inside it, but does not start with one',
};

/** Excel saves "CSV" in the machine's legacy charset. Only the Western one is assumed, and only if the text looks it. */
function decodeSheet(bytes: Uint8Array, { charset, file }: ReadOptions): string {
  if (charset !== undefined || isUnicode(bytes)) return decodeAs(charset ?? 'UTF-8', bytes, file);
  return decodeAs((guessCharset(bytes) ?? '1252').includes('1252') ? 'CP1252' : 'UTF-8', bytes, file);
}

/** How the rows of a sheet are written. */
interface Dialect {
  readonly delimiter: string;
  /** Whether a space follows each separator, as people type it. Otherwise a leading space is text. */
  readonly ltrim: boolean;
}

function findHeaderRow(
  text: string,
  file: string | undefined,
): { columns: Columns; dialect: Dialect; line: number; end: number } {
  let line = 0;
  for (const { 0: whole, 1: content = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (++line > MAX_HEADER_LINE) break;
    for (const delimiter of [',', ';', '\t'].filter((candidate) => content.includes(candidate))) {
      const [row = []] = parse(content, {
        delimiter,
        trim: true,
        relax_quotes: true,
        skip_records_with_error: true,
      });
      const columns = findColumns(row);
      const ltrim =
        delimiter !== '\t' &&
        content
          .split(delimiter)
          .slice(1)
          .every((title) => title.startsWith(' '));
      if (columns) return { columns, dialect: { delimiter, ltrim }, line, end: index + whole.length };
    }
  }
  return fail(
    'invalid-csv',
    text.trim() === '' ? 'the file is empty' : 'no row names the columns of the source and the translation',
    {
      file,
      line: 1,
      fix: 'add a first row with the titles "source" and "target", or with languages such as "en" and "de"',
    },
  );
}

function heightOf(cells: readonly string[]): number {
  return cells.reduce((lines, cell) => lines + countLineEnds(cell), 1);
}

/** csv-parse can tell each row's line, but takes twice as long for it, and for an open quote tells the file's last. */
function parseRows(
  body: string,
  { delimiter, ltrim }: Dialect,
  firstLine: number,
  file: string | undefined,
): Row[] {
  // Many programs write tab-separated text with no quoting at all.
  const dialect = {
    delimiter,
    ltrim,
    record_delimiter: LINE_ENDS,
    relax_column_count: true,
    relax_quotes: delimiter === '\t',
  };
  let line = firstLine;
  const toRow = (cells: string[]): Row => {
    const row = { cells, line };
    line += heightOf(cells);
    return row;
  };
  try {
    return parse(body, dialect).map(toRow);
  } catch (error) {
    const { code, records } = error as { code?: string; records?: number };
    const cause = CAUSES[code ?? ''];
    if (cause === undefined) throw error;
    if (records) parse(body, { ...dialect, to: records }).forEach(toRow);
    return fail('invalid-csv', cause, { file, line, fix: QUOTE_FIX });
  }
}

/** A table that was copied from a chat or a web page can end in a Markdown fence. */
function hasContent({ cells }: Row): boolean {
  return cells.some((cell) => cell.trim() !== '') && !(cells.length === 1 && cells[0] === '```');
}

/** The columns of a sheet, and the rows below their titles that are not empty. */
export function parseSheet(bytes: Uint8Array, options: ReadOptions): { columns: Columns; rows: Row[] } {
  const text = decodeSheet(bytes, options);
  const { columns, dialect, end, line } = findHeaderRow(text, options.file);
  // Where rows end in CR or CRLF, so may the lines in a cell.
  const body = /\r\n?$/.test(text.slice(0, end)) ? text.slice(end).replace(/\r\n?/g, '\n') : text.slice(end);
  const rows = parseRows(body, dialect, line + 1, options.file);
  return { columns, rows: rows.filter(hasContent) };
}
