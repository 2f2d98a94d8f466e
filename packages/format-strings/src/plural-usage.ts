import type { Range } from '@msgkit/catalog-core';

/** How many numbers the forms of a plural rule serve. A form for only a few may leave arguments out. */
export interface PluralUsage {
  /** Whether a form serves many numbers. */
  isFrequent(form: number): boolean;
  /** How many numbers of a `range:` a form serves. */
  countInRange(form: number, range: Range): number;
}

/** GNU tries the first number of a range and this many after it. */
const SAMPLE = 1000;
/** A form is frequent if it serves this many of the numbers from 0 to `SAMPLE`. */
const FREQUENT = 5;

/** The usage of a plural rule, by GNU's thresholds. `formOf` gives the form for a number. */
export function pluralUsage(formOf: (n: number) => number | undefined): PluralUsage {
  const histograms = new Map<string, Map<number | undefined, number>>();

  function countInRange(form: number, { min, max }: Range): number {
    const key = `${min}..${max}`;
    let histogram = histograms.get(key);
    if (!histogram) {
      histograms.set(key, (histogram = new Map()));
      for (let n = min; n <= Math.min(max, min + SAMPLE); n++) {
        const served = formOf(n);
        histogram.set(served, (histogram.get(served) ?? 0) + 1);
      }
    }
    return histogram.get(form) ?? 0;
  }

  return { isFrequent: (form) => countInRange(form, { min: 0, max: SAMPLE }) >= FREQUENT, countInRange };
}
