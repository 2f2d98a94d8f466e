import {
  decodeFlags,
  encodeFlags,
  type FlagSet,
  type FormatName,
  type FormatState,
  type Message,
  type Range,
} from '@msgkit/catalog-core';

/** The range that covers all, unless one has none and so allows any number. */
function widestRange(sets: readonly FlagSet[]): Range | undefined {
  return sets
    .map(({ range }) => range)
    .reduce((a, b) => a && b && { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) });
}

function combine(sets: readonly FlagSet[], formats: FlagSet['formats'], wrap: boolean | undefined): string[] {
  const unknown = [...new Set(sets.flatMap((set) => set.unknown))];
  return encodeFlags({ formats, range: widestRange(sets), wrap, unknown });
}

/** Nearly always every definition has the same single flag or none, and neither rule below would change that. */
function plainFlags(messages: readonly Message[]): readonly string[] | undefined {
  const first = messages[0]?.flags ?? [];
  const agree = messages.every(({ flags }) => flags.length < 2 && flags[0] === first[0]);
  return agree && !/possible-|wrap/.test(first[0] ?? '') ? first : undefined;
}

/** msgcat's flags: `c-format` beats `no-c-format`, a mere guess at a format is dropped, and `no-wrap` sticks. */
export function strongestFlags(messages: readonly Message[]): readonly string[] {
  const plain = plainFlags(messages);
  if (plain) return plain;
  const sets = messages.map(({ flags }) => decodeFlags(flags));
  const formats = new Map<FormatName, FormatState>();
  for (const set of sets) {
    for (const [name, state] of set.formats)
      if (state === 'yes' || (state === 'no' && !formats.has(name))) formats.set(name, state);
  }
  return combine(sets, formats, sets.some(({ wrap }) => wrap === false) ? false : undefined);
}

/** msgcomm's flags: the first word on each format stands. GNU drops `no-wrap` here. */
export function earliestFlags(messages: readonly Message[]): readonly string[] {
  const plain = plainFlags(messages);
  if (plain) return plain;
  const sets = messages.map(({ flags }) => decodeFlags(flags));
  return combine(sets, new Map(sets.toReversed().flatMap(({ formats }) => [...formats])), undefined);
}
