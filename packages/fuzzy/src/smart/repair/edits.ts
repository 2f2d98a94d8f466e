/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Of edits that overlap, the one that starts first stands. */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  const sorted = edits.length > 1 ? edits.toSorted((a, b) => a.start - b.start || a.end - b.end) : edits;
  for (let at = 0; at < sorted.length; at++) {
    const { start, end, text } = sorted[at]!;
    if (start < done) continue;
    result += original.slice(done, start) + text;
    done = end;
  }
  return result + original.slice(done);
}

/** A repair under way: the translation is that of `from`, and is to become that of `to`. */
export interface Draft {
  readonly from: string;
  readonly to: string;
  readonly translation: string;
}
