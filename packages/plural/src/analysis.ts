import type { PluralRule } from './rule.js';

/** A number for which a rule names no form. `negative` is a value of 2^63 or more, which GNU reads as signed. */
export type PluralFault =
  | { readonly kind: 'division-by-zero'; readonly n: bigint }
  | { readonly kind: 'negative' | 'too-large'; readonly n: bigint; readonly value: bigint };

/** GNU tries this many numbers: 0 to 1000, or as many from the start of a `range:`. */
const GNU_SPAN = 1001;
/** GNU holds a form that serves fewer of those numbers to be one for a few numbers only. */
const MANY = 5;

/** `count` whole numbers from `first` up. */
export function numbersFrom(first: number, count: number): bigint[] {
  return Array.from({ length: count }, (_, index) => BigInt(first + index));
}

/** The value of a rule's expression, or nothing after a division by zero. */
export function tryEvaluate(rule: PluralRule, n: bigint): bigint | undefined {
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

/** How widely each form is used, which decides whether its translation may leave an argument out. */
export interface FormUsage {
  /** Whether a form serves more than a few numbers. */
  servesMany(form: number): boolean;
  /** How many numbers from `min` to `max` a form serves. Only the first 1001 count. */
  countInRange(form: number, min: number, max: number): number;
}

/** Measures the use of each form as `msgfmt -c` does. */
export function formUsage(rule: PluralRule): FormUsage {
  const histograms = new Map<string, Map<number, number>>();
  const countInRange = (form: number, min: number, max: number): number => {
    const key = `${min}..${max}`;
    let histogram = histograms.get(key);
    if (!histogram) {
      histogram = new Map();
      for (const n of numbersFrom(min, Math.min(max - min + 1, GNU_SPAN))) {
        const served = Number(tryEvaluate(rule, n));
        histogram.set(served, (histogram.get(served) ?? 0) + 1);
      }
      histograms.set(key, histogram);
    }
    return histogram.get(form) ?? 0;
  };
  return { servesMany: (form) => countInRange(form, 0, GNU_SPAN - 1) >= MANY, countInRange };
}
