export type Side = 'ours' | 'theirs';

/** One thing as the common ancestor and the two sides have it. */
export interface Versions<Value, Base = Value> {
  readonly base: Base;
  readonly ours: Value;
  readonly theirs: Value;
}

export function otherSide(side: Side): Side {
  return side === 'ours' ? 'theirs' : 'ours';
}

export function mapVersions<From, To>(
  { base, ours, theirs }: Versions<From>,
  change: (value: From) => To,
): Versions<To> {
  return { base: change(base), ours: change(ours), theirs: change(theirs) };
}

type Same<Value> = (a: Value, b: Value) => boolean;

/** The side that holds every change, or nothing if the two changed differently. */
export function changedSide<Value>(
  { base, ours, theirs }: Versions<Value>,
  same: Same<Value> = Object.is,
): Side | undefined {
  if (same(base, theirs) || same(ours, theirs)) return 'ours';
  return same(base, ours) ? 'theirs' : undefined;
}

/** The changed value, or that of `preferred` if both sides changed it. */
export function pick<Value>(versions: Versions<Value>, preferred: Side = 'ours', same?: Same<Value>): Value {
  return versions[changedSide(versions, same) ?? preferred];
}
