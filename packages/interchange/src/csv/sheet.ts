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

function findHeaderRow(
  text: string,
  file: string | undefined,
): { columns: Columns; delimiter: string; line: number; end: number } {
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
      if (columns) return { columns, delimiter, line, end: index + whole.length };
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

/** The columns of a sheet, and the rows below their titles that are not empty. */
export function parseSheet(bytes: Uint8Array, options: ReadOptions): { columns: Columns; rows: Row[] } {
  const text = decodeSheet(bytes, options);
  const { columns, delimiter, end, line: headerLine } = findHeaderRow(text, options.file);
  // Where rows end in CR or CRLF, so may the lines in a cell.
  const body = /\r\n?$/.test(text.slice(0, end)) ? text.slice(end).replace(/\r\n?/g, '\n') : text.slice(end);
  const rows: Row[] = [];
  let line = headerLine + 1;
  const addRow = (cells: string[]): undefined => {
    if (cells.some((cell) => cell.trim() !== '')) rows.push({ cells, line });
    line += cells.reduce((count, cell) => count + countLineEnds(cell), 1);
  };
  try {
    // Many programs write tab-separated text with no quoting at all.
    parse(body, {
      delimiter,
      record_delimiter: LINE_ENDS,
      relax_column_count: true,
      relax_quotes: delimiter === '\t',
      on_record: addRow,
    });
  } catch (error) {
    const cause = CAUSES[String((error as { code?: unknown }).code)];
    if (cause === undefined) throw error;
    fail('invalid-csv', cause, { file: options.file, line, fix: QUOTE_FIX });
  }
  return { columns, rows };
}
