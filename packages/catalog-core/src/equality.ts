import type { Reference, Source } from './message.js';

export function sameList<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  return a === b || (a.length === b.length && a.every((item, index) => same(item, b[index] as Item)));
}

export function sameSource(a: Source | undefined, b: Source | undefined): boolean {
  return a?.msgid === b?.msgid && a?.msgctxt === b?.msgctxt && a?.msgidPlural === b?.msgidPlural;
}

export function sameReferences(a: readonly Reference[], b: readonly Reference[]): boolean {
  return sameList(a, b, (x, y) => x.file === y.file && x.line === y.line);
}
