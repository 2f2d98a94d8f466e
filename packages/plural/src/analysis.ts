import type { PluralRule } from './rule.js';

/** A number for which a rule names no form. `negative` is a value of 2^63 or more, which GNU reads as signed. */
export type PluralFault =
  | { readonly kind: 'division-by-zero'; readonly n: bigint }
  | { readonly kind: 'negative' | 'too-large'; readonly n: bigint; readonly value: bigint };

/** GNU tries the numbers from 0 to 1000. */
const GNU_SPAN = 1001;

/** `count` whole numbers from `first` up. */
export function numbersFrom(first: number, count: number): bigint[] {
  return Array.from({ length: count }, (_, index) => BigInt(first + index));
}

/** The value of a rule's expression, or nothing after a division by zero. */
function tryEvaluate(rule: PluralRule, n: bigint): bigint | undefined {
  try {
    return rule.evaluate(n);
  } catch {
    return undefined;
  }
}

/** The first number that has no form. By default it tries those that `msgfmt -c` tries. */
export function findPluralFault(
  rule: PluralRule,
  numbers: readonly bigint[] = numbersFrom(0, GNU_SPAN),
): PluralFault | undefined {
  for (const n of numbers) {
    const value = tryEvaluate(rule, n);
    if (value === undefined) return { kind: 'division-by-zero', n };
    if (value >= 2n ** 63n) return { kind: 'negative', n, value };
    if (value >= rule.nplurals) return { kind: 'too-large', n, value };
  }
  return undefined;
}

/** The index of the form for a whole number, or nothing if the rule names none for it. */
export function formOf(rule: PluralRule, n: number | bigint): number | undefined {
  const value = tryEvaluate(rule, BigInt(n));
  return value !== undefined && value < rule.nplurals ? Number(value) : undefined;
}
