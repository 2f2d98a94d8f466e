import type { Catalog } from '@msgkit/catalog-core';
import { UTF8 } from '@msgkit/charsets';
import { DETAIL_NAMES, detailsOf } from '../common/details.js';
import type { WriteResult } from '../common/options.js';
import { toUnicode } from '../common/unicode.js';
import { toCell } from './cells.js';

/** These are written even when empty: the first four for translators to fill in, and `flags` marks a sheet as ours. */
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

/** A catalog as a sheet with a row for each message, and a column for each plural form and each detail in use. */
export function writeSheet(catalog: Catalog, delimiter: string): WriteResult {
  const { messages } = toUnicode(catalog);
  const details = messages.map(detailsOf);
  const detailColumns = DETAIL_NAMES.filter(
    (name) => FIXED_COLUMNS.includes(name) || details.some((row) => row[name] !== undefined),
  );
  const formCount = messages.reduce((most, { msgstr }) => Math.max(most, msgstr.length), 1);
  const laterForms = Array.from({ length: formCount - 1 }, (_, index) => index + 1);

  const titles = ['source', 'target', ...detailColumns, ...laterForms.map((form) => `target[${form}]`)];
  const rows = messages.map(({ msgid, msgstr }, index) =>
    [
      msgid || undefined,
      msgstr[0] || undefined,
      ...detailColumns.map((name) => details[index]?.[name]),
      ...laterForms.map((form) => msgstr[form] || undefined),
    ]
      .map((text) => quote(toCell(text), delimiter))
      .join(delimiter),
  );
  // Without a byte-order mark, Excel reads the file in the machine's legacy charset.
  return { bytes: UTF8.encode(`\ufeff${[titles.join(delimiter), ...rows].join('\n')}\n`), diagnostics: [] };
}
