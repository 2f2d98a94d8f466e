/** Adds to a list that may not exist yet. Pushing to an empty array would reserve room for 17 items, in every message. */
export function append<Item>(list: Item[] | undefined, item: Item): Item[] {
  if (!list) return [item];
  list.push(item);
  return list;
}
