// A code is a byte sequence read as one big-endian number. Its first byte is never zero, so its size gives its length.

/** `[first index, first code point, count]`: four-byte codes of GB18030 that stand for consecutive code points. */
export type Stretch = readonly [number, number, number];

/** What a charset holds beyond ASCII. */
export interface CodeTable {
  /** Packed rows of the codes that encoding chooses. */
  readonly rows: readonly string[];
  /** Packed rows of further codes for the same characters. */
  readonly duplicates?: readonly string[];
  /** Codes that stand for a letter and a combining accent. */
  readonly pairs?: readonly (readonly [number, string])[];
  readonly stretches?: readonly Stretch[];
  readonly readsAs?: Readonly<Record<string, string>>;
  readonly writesAs?: Readonly<Record<string, string>>;
}

// A row is its first code in hexadecimal, a space, and one number for each code from there on: 0 for a gap, else the
// step from the previous code point, zigzag-coded, plus 1. A number is written in printable ASCII as leading digits
// from "(" to "[" and one last digit from "]" to "~", which leaves out quotes and the backslash.
const LEADING = 0x28;
const LEADING_BASE = 52;
const LAST = 0x5d;
const LAST_BASE = 34;

function packNumber(value: number): string {
  const digits = [LAST + (value % LAST_BASE)];
  for (let rest = Math.floor(value / LAST_BASE); rest > 0; rest = Math.floor(rest / LEADING_BASE))
    digits.unshift(LEADING + (rest % LEADING_BASE));
  return String.fromCharCode(...digits);
}

/** Packs code points by code into one row for each run of codes that differ only in their last byte. */
export function packRows(points: ReadonlyMap<number, number>): string[] {
  const rows: string[] = [];
  let lastCode = -1;
  let lastPoint = 0;
  for (const [code, point] of [...points].sort(([a], [b]) => a - b)) {
    const continues = rows.length > 0 && code >>> 8 === lastCode >>> 8;
    const start = continues
      ? rows.pop() + packNumber(0).repeat(code - lastCode - 1)
      : `${code.toString(16)} `;
    const step = point - (continues ? lastPoint : 0);
    rows.push(start + packNumber((step < 0 ? -2 * step - 1 : 2 * step) + 1));
    lastCode = code;
    lastPoint = point;
  }
  return rows;
}

export function firstCodeOf(row: string): number {
  return Number.parseInt(row, 16);
}

/** Calls `visit` for each code of a packed row. */
export function unpackRow(row: string, visit: (code: number, point: number) => void): void {
  let code = firstCodeOf(row);
  let point = 0;
  let value = 0;
  for (let at = row.indexOf(' ') + 1; at < row.length; at++) {
    const digit = row.charCodeAt(at);
    if (digit < LAST) {
      value = value * LEADING_BASE + digit - LEADING;
      continue;
    }
    const zigzag = value * LAST_BASE + digit - LAST - 1;
    if (zigzag >= 0) visit(code, (point += (zigzag >> 1) ^ -(zigzag & 1)));
    code++;
    value = 0;
  }
}
