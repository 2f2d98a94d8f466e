import { describeArgument, type ArgumentKey, type Arguments } from './arguments.js';
import type { Comparison } from './language.js';

/** The lowest key that passes a test, so that a report does not depend on the order of the directives. */
function lowestKey(args: Arguments, test: (key: ArgumentKey) => boolean): ArgumentKey | undefined {
  let lowest: ArgumentKey | undefined;
  for (const key of args.keys()) {
    if ((lowest === undefined || key < lowest) && test(key)) lowest = key;
  }
  return lowest;
}

/** The keys of `args` that `others` lacks. */
export function missingKeys(args: Arguments, others: Arguments): ArgumentKey[] {
  return [...args.keys()].filter((key) => !others.has(key));
}

export function describeOmission(key: ArgumentKey, { translation }: Comparison): string {
  return `a format specification for ${describeArgument(key)} doesn't exist in ${translation}`;
}

function describeAddition(key: ArgumentKey, { source, translation }: Comparison): string {
  return `a format specification for ${describeArgument(key)}, as in ${translation}, doesn't exist in ${source}`;
}

/** The translation may use no argument that the source does not, and must use them all if the comparison is strict. */
export function compareKeys(
  source: Arguments,
  translation: Arguments,
  comparison: Comparison,
): string | undefined {
  const added = lowestKey(translation, (key) => !source.has(key));
  const omitted = comparison.strict ? lowestKey(source, (key) => !translation.has(key)) : undefined;
  if (omitted !== undefined && (added === undefined || omitted < added))
    return describeOmission(omitted, comparison);
  return added === undefined ? undefined : describeAddition(added, comparison);
}

/** Arguments that both strings use must have the same type. Unless strict, a `wildcard` goes with every type. */
export function compareTypes(
  source: Arguments,
  translation: Arguments,
  comparison: Comparison,
  wildcard?: string,
): string | undefined {
  const key = lowestKey(translation, (candidate) => {
    const wanted = source.get(candidate);
    const found = translation.get(candidate);
    const isExcused = !comparison.strict && (wanted === wildcard || found === wildcard);
    return wanted !== undefined && wanted !== found && !isExcused;
  });
  if (key === undefined) return undefined;
  return (
    `format specifications in ${comparison.source} and ${comparison.translation} for ${describeArgument(key)} ` +
    `are not the same: ${source.get(key)} against ${translation.get(key)}`
  );
}

/** The translation may take no more arguments than the source, and no fewer if the comparison is strict. */
export function compareCounts(
  source: number,
  translation: number,
  comparison: Comparison,
): string | undefined {
  if (comparison.strict ? translation === source : translation <= source) return undefined;
  return (
    `number of format specifications in ${comparison.source} and ${comparison.translation} does not match: ` +
    `${source} against ${translation}`
  );
}

/** The comparison for languages in which a string can pick any of the arguments. */
export function compareArguments(
  source: Arguments,
  translation: Arguments,
  comparison: Comparison,
): string | undefined {
  return compareKeys(source, translation, comparison) ?? compareTypes(source, translation, comparison);
}

/** The comparison for languages in which a string takes the first so many arguments. */
export function compareSequences(
  source: Arguments,
  translation: Arguments,
  comparison: Comparison,
): string | undefined {
  return (
    compareCounts(source.size, translation.size, comparison) ?? compareTypes(source, translation, comparison)
  );
}

/** For something that both strings must use or both leave alone, even in a plural form for a few numbers. */
export function compareUse(
  directive: string,
  inSource: boolean,
  inTranslation: boolean,
  { source, translation }: Comparison,
): string | undefined {
  if (inSource === inTranslation) return undefined;
  return inSource
    ? `${source} uses ${directive} but ${translation} doesn't`
    : `${source} does not use ${directive} but ${translation} does`;
}
