/** Levenshtein's distance between two texts, counted in characters. */
export function editDistance(first: string, second: string): number {
  if (first === second) return 0;
  const codesOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0)!);
  const columns = codesOf(second);
  const row = Int32Array.from({ length: columns.length + 1 }, (_, column) => column);
  for (const code of codesOf(first)) {
    let diagonal = row[0]!++;
    for (let column = 0; column < columns.length; column++) {
      const above = row[column + 1]!;
      row[column + 1] = Math.min(above + 1, row[column]! + 1, diagonal + (code === columns[column] ? 0 : 1));
      diagonal = above;
    }
  }
  return row[columns.length]!;
}
