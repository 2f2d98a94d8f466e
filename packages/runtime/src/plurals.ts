import { formOf, parsePluralForms } from '@msgkit/plural';

/** Gives the index of the form for a count. */
export type PluralSelector = (count: number | bigint) => number;

/**
 * A rule's BigInt arithmetic is slow, so its results are remembered. A rule that only compares, with constants below
 * the period, and takes remainders by 1, 10 or 100, repeats itself from the period on. Nearly every language's does.
 */
const PERIOD = 1000;
const NOT_PERIODIC = /[-+*/]|\d{4}|%(?!\s*10{0,2}\b)/;

export function pluralSelector(header: string): PluralSelector {
  const rule = parsePluralForms(header);
  const periodic = !NOT_PERIODIC.test(rule?.expression ?? '');
  const forms = Array<number | undefined>(2 * PERIOD);
  // As in glibc: English plurals for want of a valid rule, and the first form where the rule names none.
  const select: PluralSelector = (n) => (rule ? (formOf(rule, n) ?? 0) : Number(Number(n) !== 1));

  return (count) => {
    if (typeof count === 'bigint') return select(count < 0 ? -count : count);
    // Plural-Forms has no fractions. In most languages they go with two: "1.5 files", "1,5 файла".
    const n = Number.isInteger(count) ? Math.abs(count) : 2;
    if (n >= PERIOD && !periodic) return select(n);
    const like = n < PERIOD ? n : PERIOD + (n % PERIOD);
    return (forms[like] ??= select(like));
  };
}
