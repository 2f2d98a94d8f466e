import { packRows, type CodeTable } from './code-table.js';
import { fourByteIndex } from './four-byte.js';

/**
 * Makes a table from the text that each code stands for, in the order of the codes. `chosenCode` tells which code
 * is written for a character that has several.
 */
export function buildTable(
  texts: Iterable<readonly [number, string]>,
  chosenCode: (point: number) => number | undefined,
): Required<Pick<CodeTable, 'rows' | 'duplicates' | 'pairs' | 'stretches'>> {
  const chosen = new Map<number, number>();
  const duplicates = new Map<number, number>();
  const pairs: [number, string][] = [];
  const stretches: [number, number, number][] = [];
  for (const [code, text] of texts) {
    const point = text.codePointAt(0) ?? 0;
    const index = fourByteIndex(code);
    const last = stretches.at(-1);
    if (text !== String.fromCodePoint(point)) pairs.push([code, text]);
    else if (chosenCode(point) !== code) duplicates.set(code, point);
    else if (index < 0) chosen.set(code, point);
    else if (last && index === last[0] + last[2] && point === last[1] + last[2]) last[2]++;
    else stretches.push([index, point, 1]);
  }
  return { rows: packRows(chosen), duplicates: packRows(duplicates), pairs, stretches };
}
