/** Edit distance in which swapping two neighbours counts once (Damerau 1964, optimal string alignment). */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(
        Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
          swapped,
        ),
      );
    }
  }
  return at(a.length, b.length);
}

/** The name that someone who typed `word` most likely meant, if any is close. */
export function nearestName(word: string, names: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, typed.length / 3) + 0.75;
  for (const name of names) {
    if (typed.length - name.length >= bestDistance) continue;
    // A mistyped abbreviation counts as a little further off than a mistyped whole name.
    const abbreviated = typed.length > 4 ? editDistance(typed, name.slice(0, typed.length)) + 0.5 : Infinity;
    const distance = Math.min(editDistance(typed, name), abbreviated);
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best;
}
