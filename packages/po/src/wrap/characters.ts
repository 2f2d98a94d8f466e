import { isVariantMark, type Charset } from '@msgkit/charsets';
import { BREAK_CLASSES, type BreakClass } from './break-classes.js';
import { CHARACTER_RANGES } from './unicode.generated.js';

/** What wrapping needs to know of a code point. The answers depend on the file's charset. */
export interface Metrics {
  readonly maxWidth: number;
  /** The columns that it takes. */
  width(codePoint: number): number;
  breakClass(codePoint: number): BreakClass;
}

const RECORD_LENGTH = 6;

/** A number in the generated table. */
function readTable(record: number, from: number, to: number): number {
  return parseInt(CHARACTER_RANGES.slice(record * RECORD_LENGTH + from, record * RECORD_LENGTH + to), 36);
}

/** The range that was found last. Thousands of ideographs share one. */
let latest = { start: 0, end: 0, value: 0 };

/** A character's class index times four, plus its width, plus one: a binary search in the generated table. */
function searchTable(codePoint: number): number {
  if (codePoint >= latest.start && codePoint < latest.end) return latest.value;
  let low = 0;
  let high = CHARACTER_RANGES.length / RECORD_LENGTH;
  let start = 0;
  let end = Infinity;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    const first = readTable(middle, 0, 4);
    if (first <= codePoint) {
      low = middle;
      start = first;
    } else {
      high = middle;
      end = first;
    }
  }
  latest = { start, end, value: readTable(low, 4, RECORD_LENGTH) + 1 };
  return latest.value;
}

// A catalog uses few distinct characters, so remembering them beats unpacking the table at start-up.
const seen = new Uint8Array(0x20000);

/** A variant mark takes no room and stays with the character before it, as this accent does. */
const COMBINING_GRAVE = 0x300;

function properties(codePoint: number): number {
  if (codePoint >= seen.length) return searchTable(codePoint) - 1;
  return (seen[codePoint] ||= searchTable(isVariantMark(codePoint) ? COMBINING_GRAVE : codePoint)) - 1;
}

function classOf(codePoint: number, ambiguous: BreakClass): BreakClass {
  const name = BREAK_CLASSES[properties(codePoint) >> 2] ?? 'AL';
  return name === 'AI' ? ambiguous : name;
}

export const UNICODE_METRICS: Metrics = {
  maxWidth: 2,
  width: (codePoint) => properties(codePoint) & 3,
  breakClass: (codePoint) => classOf(codePoint, 'AL'),
};

const WON_SIGN = 0x20a9;
const FIRST_HALF_WIDTH_FORM = 0xff61;

/** In a legacy East Asian charset, GNU takes nearly everything beyond ASCII for wide. */
export const CJK_METRICS: Metrics = {
  maxWidth: 2,
  width(codePoint) {
    const width = properties(codePoint) & 3;
    return width === 1 && codePoint > 0xa0 && codePoint < FIRST_HALF_WIDTH_FORM && codePoint !== WON_SIGN
      ? 2
      : width;
  },
  breakClass: (codePoint) => classOf(codePoint, 'ID'),
};

/** Under a charset name that it does not know, such as `utf8`, GNU wraps each byte beyond ASCII like a `?`. */
export function opaqueMetrics(charset: Charset): Metrics {
  const widths = new Map<number, number>();
  return {
    maxWidth: 4,
    width(codePoint) {
      if (codePoint < 0x80) return UNICODE_METRICS.width(codePoint);
      const width = widths.get(codePoint) ?? charset.encode(String.fromCodePoint(codePoint))?.length ?? 1;
      widths.set(codePoint, width);
      return width;
    },
    breakClass: (codePoint) => (codePoint < 0x80 ? classOf(codePoint, 'AL') : 'EX'),
  };
}
