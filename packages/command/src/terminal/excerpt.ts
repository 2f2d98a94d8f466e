import { withoutVariantMarks } from '@msgkit/charsets';
import { columnsOf } from '@msgkit/po';
import { visible } from './visible.js';

export interface Excerpt {
  readonly text: string;
  /** The columns before the character in question, and those that it takes. */
  readonly offset: number;
  readonly length: number;
}

const TAB = '    ';
const ELLIPSIS = '...';

/** Each character as it is shown. */
function cells(text: string): string[] {
  return Array.from(withoutVariantMarks(text), (character) =>
    character === '\t' ? TAB : visible(character),
  );
}

/** As many cells from the start as fit in `room`, with an ellipsis for the rest. */
function fit(shown: readonly string[], room: number): readonly string[] {
  if (columnsOf(shown.join('')) <= room) return shown;
  let used = ELLIPSIS.length;
  return [...shown.filter((cell) => (used += columnsOf(cell)) <= room), ELLIPSIS];
}

/** The part of a line around `line[index]` that fits in `width` columns, made safe to print. */
export function excerpt(line: string, index: number, width: number): Excerpt {
  // A line can be megabytes long. This much of it fills the width, even if most of it is combining marks.
  const reach = width * 8;
  const after = cells(line.slice(index, index + reach));
  const reserved = Math.min(columnsOf(after.join('')) || 1, Math.floor(width / 2));
  const before = fit(cells(line.slice(Math.max(0, index - reach), index)).reverse(), width - reserved)
    .toReversed()
    .join('');
  const offset = columnsOf(before);
  return {
    text: before + fit(after, width - offset).join(''),
    offset,
    length: columnsOf(after[0] ?? '') || 1,
  };
}
