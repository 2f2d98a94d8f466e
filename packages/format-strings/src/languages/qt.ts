// QString::arg: %0 to %99, with an optional L for the locale's digits. Any other percent sign is plain text.
import { ANY, type Arguments } from '../arguments.js';
import { compareKeys } from '../compare.js';
import type { Comparison, Language } from '../language.js';
import type { Scanner } from '../scanner.js';

export interface Signature {
  readonly args: Arguments;
  /** Whether every directive is a single digit, which the form of `arg` for several strings needs. */
  readonly simple: boolean;
}

const NUMBER = /L?\d\d?/y;

function parse(scanner: Scanner): Signature {
  const numbers = scanner.matchDirectives('%', NUMBER);
  return {
    args: new Map(numbers.map((number) => [Number(number.replace('L', '')), ANY])),
    simple: numbers.every((number) => number.length === 1),
  };
}

function compare(source: Signature, translation: Signature, comparison: Comparison): string | undefined {
  if (source.simple && !translation.simple) {
    return `${comparison.source} is a simple format string, but ${comparison.translation} is not: it has an 'L' flag or a double-digit argument number`;
  }
  // Each call of `arg` fills the lowest number left, so an omission would shift the rest, even in a plural form.
  return compareKeys(source.args, translation.args, { ...comparison, strict: true });
}

export const qt: Language<Signature> = { title: 'Qt', parse, compare };
