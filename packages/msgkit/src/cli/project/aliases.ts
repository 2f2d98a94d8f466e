// Tells when several paths name one file.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { ifReadable } from '@msgkit/command';

export function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** A file's path without symbolic links. */
export function realPath(file: string): string {
  return ifReadable(() => realpathSync.native(file)) ?? resolve(file);
}

/** Each file once, though links give it several names. */
export function withoutAliases<Item extends { readonly file: string }>(items: readonly Item[]): Item[] {
  return firstOfEach(items, ({ file }) => realPath(file));
}
