import { sameList } from './equality.js';

const BEYOND_ASCII = /[^\0-\x7f]/;

export function isAsciiText(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

/** As much of a text as a C program sees, to which a NUL is its end. */
export function beforeNul(text: string): string {
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

export function sameTexts(a: readonly string[], b: readonly string[]): boolean {
  return sameList(a, b);
}

/** As in `1 error` and `2 errors`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
