import { formOf, numbersFrom, toUnsigned, type PluralRule } from '@msgkit/plural';

/** More than any rule for a language has, and few enough that a huge expression stays quick to check. */
const MAX_CONSTANTS = 100;

/**
 * The numbers on which a rule is tried: all that the rule of some language tells apart, and those next to the
 * expression's own constants. Zero comes after ten, since a small positive number is the clearer example.
 */
export function sampleNumbers({ expression }: PluralRule): bigint[] {
  const multiples = (unit: bigint, count: number): bigint[] => numbersFrom(1, count).map((n) => n * unit);
  const constants = [...new Set(expression.match(/\d{4,}/g))].slice(0, MAX_CONSTANTS).map(toUnsigned);
  return [
    ...new Set([
      ...numbersFrom(1, 10),
      ...numbersFrom(0, 1130),
      ...multiples(1000n, 100),
      ...multiples(100_000n, 30),
      ...numbersFrom(1_000_001, 25),
      ...constants.flatMap((n) => [n - 1n, n, n + 1n, n * 2n].map(toUnsigned)),
    ]),
  ];
}

/** The sample numbers that each form serves. A form that serves none is absent. */
export function numbersByForm(rule: PluralRule): Map<number, bigint[]> {
  const served = new Map<number, bigint[]>();
  for (const n of sampleNumbers(rule)) {
    const form = formOf(rule, n);
    if (form !== undefined && !served.get(form)?.push(n)) served.set(form, [n]);
  }
  return served;
}
