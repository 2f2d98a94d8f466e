// Three-way merging of ordered lists, item by item.
import { sameList } from '@msgkit/catalog-core';
import { mapVersions, pick, type Side, type Versions } from './versions.js';

type Keys = readonly string[];

function reordered(base: Keys, side: Keys): boolean {
  const [inBase, inSide] = [new Set(base), new Set(side)];
  return !sameList(
    base.filter((key) => inSide.has(key)),
    side.filter((key) => inBase.has(key)),
  );
}

/**
 * Puts the `kept` keys in order. Our order leads, unless only they moved something. A key that the leading side lacks
 * follows its neighbour on the other side, after anything that the leading side added in that place.
 */
export function mergeOrder({ base, ours, theirs }: Versions<Keys>, kept: ReadonlySet<string>): string[] {
  const sides = reordered(base, theirs) && !reordered(base, ours) ? [theirs, ours] : [ours, theirs];
  const [leading = [], other = []] = sides.map((keys) => keys.filter((key) => kept.has(key)));
  const inLeading = new Set(leading);

  let run: string[] = [];
  const first = run;
  const runAfter = new Map<string, string[]>();
  for (const key of other) {
    if (inLeading.has(key)) runAfter.set(key, (run = []));
    else run.push(key);
  }

  const order: Keys[] = [];
  let waiting = first;
  for (const key of leading) {
    const next = runAfter.get(key);
    if (next) order.push(waiting);
    waiting = next ?? waiting;
    order.push([key]);
  }
  return [...new Set([...order.flat(), ...waiting, ...kept])];
}

/** Items by name. Repeats are numbered, so that two blank lines in a comment are two items. */
export function byName<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<string, Item> {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const name = nameOf(item);
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return [`${count} ${name}`, item];
    }),
  );
}

/** Merges the versions of each key. Where `mergeItem` gives nothing, the key is left out. */
export function mergeMaps<Item>(
  maps: Versions<ReadonlyMap<string, Item>>,
  mergeItem: (item: Versions<Item | undefined>) => Item | undefined,
): Item[] {
  const merged = new Map<string, Item>();
  for (const key of new Set([...maps.ours.keys(), ...maps.theirs.keys()])) {
    const item = mergeItem(mapVersions(maps, (map) => map.get(key)));
    if (item !== undefined) merged.set(key, item);
  }
  const keys = mapVersions(maps, (map) => [...map.keys()]);
  return mergeOrder(keys, new Set(merged.keys())).map((key) => merged.get(key) as Item);
}

/** Lines that either side added are added, and those that either removed are removed. Of two with one name, `preferred` has its way. */
export function mergeLines(
  lines: Versions<Keys>,
  nameOf: (line: string) => string = String,
  preferred?: Side,
): string[] {
  return mergeMaps(
    mapVersions(lines, (each) => byName(each, nameOf)),
    (line) => pick(line, preferred),
  );
}
