import { findHeader, type Catalog, type Message } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { printPo } from '@msgkit/po';
import { DETAIL_NAMES, detailsOf } from '../common/details.js';
import type { WriteResult } from '../common/options.js';
import { toUnicode } from '../common/unicode.js';
import { toCell } from './cells.js';
import { HEADER_COLUMN } from './columns.js';

/** These are written even when empty: translators fill them in or look for them, and `flags` marks a sheet as ours. */
const FIXED_COLUMNS: readonly string[] = [
  'context',
  'fuzzy',
  'translator_comments',
  'developer_comments',
  'flags',
];

function quote(cell: string, delimiter: string): string {
  // Quoting every cell of a CSV file keeps a spreadsheet that splits at semicolons from finding a formula in one.
  const isPlain = cell === '' || (delimiter === '\t' && !/[\t\r\n",;]/.test(cell));
  return isPlain ? cell : `"${cell.replaceAll('"', '""')}"`;
}

/** The titles, and the texts of each message: a column for each detail in use and for each plural form. */
function tabulate(messages: readonly Message[]): { titles: string[]; rows: (string | undefined)[][] } {
  const details = messages.map(detailsOf);
  const names = DETAIL_NAMES.filter(
    (name) => FIXED_COLUMNS.includes(name) || details.some((row) => row[name] !== undefined),
  );
  const formCount = messages.reduce((most, { msgstr }) => Math.max(most, msgstr.length), 1);
  const laterForms = Array.from({ length: formCount - 1 }, (_, index) => index + 1);
  return {
    titles: ['source', 'target', ...names, ...laterForms.map((form) => `target[${form}]`)],
    rows: messages.map(({ msgid, msgstr }, index) => [
      msgid || undefined,
      msgstr[0] || undefined,
      ...names.map((name) => details[index]?.[name]),
      ...laterForms.map((form) => msgstr[form] || undefined),
    ]),
  };
}

/** A catalog as a sheet with a row for each message. */
export function writeSheet(catalog: Catalog, delimiter: string): WriteResult {
  const { messages } = toUnicode(catalog);
  const header = findHeader(messages.filter(({ domain }) => domain === undefined));
  const { titles, rows } = tabulate(messages.filter((message) => message !== header));
  if (header) {
    (rows[0] ??= [])[titles.length] = UTF8.decode(printPo({ messages: [header] }, { debug: true })).trimEnd();
    titles.push(HEADER_COLUMN);
  }
  const lines = rows.map((row) =>
    titles.map((_, column) => quote(toCell(row[column]), delimiter)).join(delimiter),
  );
  // Without a byte-order mark, Excel reads the file in the machine's legacy charset.
  return { bytes: UTF8.encode(`\ufeff${[titles.join(delimiter), ...lines].join('\n')}\n`), diagnostics: [] };
}
