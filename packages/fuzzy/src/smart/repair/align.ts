/** Beyond this many cells, only the common start and end of two lists are paired. */
const MOST_CELLS = 1_000_000;

/** A stretch of one list, from `start` up to `end`, that became a stretch of another. Either may be empty. */
export interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** Scratch space. A length is at most the root of the number of cells, and pages that are never touched cost nothing. */
const lengths = new Uint16Array(2 * MOST_CELLS);

/** Fills a row of the classic table: the length of the longest common subsequence of each two suffixes. */
function fillRow(start: number, item: string, b: readonly string[], first: number, width: number): void {
  lengths[start + width - 1] = 0;
  for (let at = width - 2, right = 0; at >= 0; at--) {
    const below = start + at + width;
    if (item === b[first + at]) right = lengths[below + 1]! + 1;
    else if (lengths[below]! > right) right = lengths[below]!;
    lengths[start + at] = right;
  }
}

/** For each item of `a`, its place in `b` by a longest common subsequence, or -1. */
export function align(a: readonly string[], b: readonly string[]): number[] {
  const places: number[] = [];
  for (let at = 0; at < a.length; at++) places.push(-1);
  let first = 0;
  let aEnd = a.length;
  let bEnd = b.length;
  for (; first < aEnd && first < bEnd && a[first] === b[first]; first++) places[first] = first;
  while (first < aEnd && first < bEnd && a[aEnd - 1] === b[bEnd - 1]) places[--aEnd] = --bEnd;

  const width = bEnd - first + 1;
  if (first === aEnd || first === bEnd || (aEnd - first) * width > MOST_CELLS) return places;
  for (let at = 0; at < width; at++) lengths[(aEnd - first) * width + at] = 0;
  for (let i = aEnd - 1; i >= first; i--) fillRow((i - first) * width, a[i]!, b, first, width);
  for (let i = first, j = first; i < aEnd && j < bEnd;) {
    const cell = (i - first) * width + j - first;
    if (a[i] === b[j]) places[i++] = j++;
    else if (lengths[cell + width]! >= lengths[cell + 1]!) i++;
    else j++;
  }
  return places;
}

/** What lies before, between and after the pairs of an alignment, even where that is nothing. */
export function gapsOf(places: readonly number[], newLength: number): Hunk[] {
  const gaps: Hunk[] = [];
  let start = 0;
  let newStart = 0;
  for (let end = 0; end <= places.length; end++) {
    const newEnd = end < places.length ? places[end]! : newLength;
    if (newEnd < 0) continue;
    gaps.push({ start, end, newStart, newEnd });
    start = end + 1;
    newStart = newEnd + 1;
  }
  return gaps;
}
