// The text that comes in and the page that goes out, both in UTF-16.

import { FIELDS, MAX_MARKS, MAX_UNITS } from '../../src/write/kernel-layout';

/** Vector loops run past the end of what they read and write. */
export const OVERRUN = 32;

/** At worst each unit is an escape on an indented line of its own, and each mark adds a line and a line number. */
export const MAX_PAGE_UNITS = 13 * MAX_UNITS + 16 * MAX_MARKS;

export const text = memory.data(2 * MAX_UNITS + OVERRUN, 16);
export const marks = memory.data(4 * FIELDS * MAX_MARKS, 16);
export const page = memory.data(2 * MAX_PAGE_UNITS + OVERRUN, 16);

export let pageEnd: usize = 0;

export function clearPage(): void {
  pageEnd = page;
}

export function put(unit: i32): void {
  store<u16>(pageEnd, unit);
  pageEnd += 2;
}

/** Adds the units between two addresses. */
export function copy(from: usize, to: usize): void {
  const end = pageEnd;
  for (let at: usize = 0; from + at < to; at += 16) v128.store(end + at, v128.load(from + at));
  pageEnd = end + to - from;
}
