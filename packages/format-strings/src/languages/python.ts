// Python's % operator: %[(name)][flags][width][.precision][size]conversion.
import { ANY, collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareCounts, compareKeys, compareTypes } from '../compare.js';
import type { Comparison, Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  NOTHING,
  readConversion,
  readWidthAndPrecision,
  STRING,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['sr', STRING],
  ['diouxX', INTEGER],
  ['%', NOTHING],
  ['eEfgG', FLOAT],
  ['c', CHARACTER],
];

/** Reads a name, which may hold balanced parentheses, from just past its opening one. */
function readName(scanner: Scanner): string {
  const from = scanner.at;
  for (let depth = 1; depth > 0; scanner.at++) {
    const char = scanner.peek();
    if (char === '') scanner.unexpected();
    if (char === '(') depth++;
    else if (char === ')') depth--;
  }
  return scanner.text.slice(from, scanner.at - 1);
}

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  const name = scanner.accept('(') ? readName(scanner) : undefined;
  scanner.acceptRun('-+ #0');
  const amountsFrom = scanner.at;
  readWidthAndPrecision(scanner, () => args.take(undefined, INTEGER));
  const amounts = scanner.text.slice(amountsFrom, scanner.at);
  scanner.accept('hlL');
  const type = readConversion(scanner, CONVERSIONS);
  // %.0s prints nothing, which is how a translation passes over an argument of a tuple.
  if (type === STRING && /\.0+$/.test(amounts)) args.take(name, ANY);
  else if (type !== NOTHING || name !== undefined) args.take(name, type);
}

/** What the right side of the operator must be. */
export function operandOf(args: Arguments): 'mapping' | 'tuple' | undefined {
  if (args.size === 0) return undefined;
  return args.has(1) ? 'tuple' : 'mapping';
}

function compare(source: Arguments, translation: Arguments, comparison: Comparison): string | undefined {
  const wanted = operandOf(source);
  const found = operandOf(translation);
  if (wanted && found && wanted !== found) {
    return `format specifications in ${comparison.source} expect a ${wanted}, those in ${comparison.translation} expect a ${found}`;
  }
  // Python raises an error if part of a tuple is left over, so no plural form may leave any out.
  const difference =
    (wanted ?? found) === 'tuple'
      ? compareCounts(source.size, translation.size, { ...comparison, strict: true })
      : compareKeys(source, translation, comparison);
  return difference ?? compareTypes(source, translation, comparison, ANY);
}

export const python: Language<Arguments> = {
  title: 'Python',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare,
};
