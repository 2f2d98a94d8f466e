import { unpackRow, type CodeTable } from './code-table.js';
import { variantMark } from './variants.js';

/** The codes that stand for two code points, by their text: accented pairs, and duplicates with their marks. */
export function sequencesOf(table: CodeTable): Map<string, number> {
  const codes = new Map(table.pairs?.map(([code, text]) => [text, code]));
  for (const row of table.duplicates ?? []) {
    unpackRow(row, (code, point) => {
      const character = String.fromCodePoint(point);
      let variant = 1;
      while (codes.has(character + variantMark(variant))) variant++;
      codes.set(character + variantMark(variant), code);
    });
  }
  return codes;
}
