// Ruby's format: flags, width and precision in that order, with N$ or <name> anywhere among them, then a
// conversion or {name}.
import {
  collectArguments,
  renumber,
  type ArgumentCollector,
  type ArgumentKey,
  type Arguments,
} from '../arguments.js';
import { compareArguments, compareSequences } from '../compare.js';
import type { Comparison, Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  NOTHING,
  readConversion,
  readPosition,
  readUnpaddedPosition,
  STRING,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['bBdiouxX', INTEGER],
  ['%\n', NOTHING],
  ['aAeEfgG', FLOAT],
  ['c', CHARACTER],
  ['p', 'inspected object'],
];
const PARTS = ['flag', 'width', 'precision'] as const;
type Part = (typeof PARTS)[number];

/** Reads a flag, a width or a precision if there is one, and tells which it was. */
function readPart(scanner: Scanner, args: ArgumentCollector): Part | undefined {
  if (scanner.acceptRun('-+ #0')) return 'flag';
  const isPrecision = scanner.accept('.');
  if (scanner.accept('*')) args.take(readPosition(scanner), INTEGER);
  else if (scanner.number() === undefined && !isPrecision) return undefined;
  return isPrecision ? 'precision' : 'width';
}

/** Reads `N$`, `<name>` or `{name}` if there is one. */
function readKey(scanner: Scanner): ArgumentKey | undefined {
  const opener = scanner.accept('<{');
  if (!opener) return readUnpaddedPosition(scanner);
  const from = scanner.at;
  const end = scanner.text.indexOf(opener === '<' ? '>' : '}', from);
  scanner.at = end < 0 ? scanner.text.length : end + 1;
  return end < 0 ? scanner.unexpected() : scanner.text.slice(from, end);
}

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  let key: ArgumentKey | undefined;
  let last: Part = 'flag';
  for (;;) {
    const isBraced = scanner.peek() === '{';
    const found = readKey(scanner);
    if (found !== undefined) {
      if (key !== undefined) scanner.reject('two names or numbers are given for the same argument');
      key = found;
      if (isBraced) return args.take(key, STRING);
      continue;
    }
    const part = readPart(scanner, args);
    if (part === undefined) break;
    if (last !== 'flag' && PARTS.indexOf(part) <= PARTS.indexOf(last))
      scanner.reject(`a ${part} is given after the ${last}`);
    last = part;
  }
  const type = readConversion(scanner, CONVERSIONS);
  if (type !== NOTHING) args.take(key, type);
  else if (key !== undefined) args.checkStyle(key);
}

function operandOf(args: Arguments): string | undefined {
  const [key] = args.keys();
  if (key === undefined) return undefined;
  return typeof key === 'string' ? 'a hash table' : 'individual arguments';
}

function compare(source: Arguments, translation: Arguments, comparison: Comparison): string | undefined {
  const wanted = operandOf(source);
  const found = operandOf(translation);
  if (wanted && found && wanted !== found) {
    return `format specifications in ${comparison.source} expect ${wanted}, those in ${comparison.translation} expect ${found}`;
  }
  if ((wanted ?? found) === 'a hash table') return compareArguments(source, translation, comparison);
  // GNU looks only at the order of the numbers, so %2$s passes for %s. No plural form may leave one out.
  return compareSequences(renumber(source), renumber(translation), { ...comparison, strict: true });
}

export const ruby: Language<Arguments> = {
  title: 'Ruby',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare,
};
