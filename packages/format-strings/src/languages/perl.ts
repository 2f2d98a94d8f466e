// Perl's sprintf: %[N$][flags][vector][width][.precision][size]conversion.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  NOTHING,
  POINTER,
  readConversion,
  readUnpaddedPosition,
  sized,
  STRING,
  UNSIGNED,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const COUNT = 'count pointer';
const VECTOR = 'version string';
const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['di', INTEGER],
  ['bouxX', UNSIGNED],
  ['%', NOTHING],
  ['eEfFgG', FLOAT],
  ['c', CHARACTER],
  ['p', POINTER],
  ['n', COUNT],
  ['_', VECTOR],
  ['D', `native ${INTEGER}`],
  ['OU', `native ${UNSIGNED}`],
];
const SIZE = /ll|I64|I32|[hlLqVI]/y;
const SIZES: Readonly<Record<string, string>> = {
  h: 'short',
  l: 'long',
  ll: 'long long',
  L: 'long long',
  q: 'long long',
  I64: 'long long',
  V: 'native',
  I: 'pointer-sized',
};

/** Reads `v`, or `*v` with the argument that joins the numbers. */
function readVectorFlag(scanner: Scanner, args: ArgumentCollector): boolean {
  const from = scanner.at;
  if (!scanner.accept('*')) return scanner.accept('v') !== '';
  const position = readUnpaddedPosition(scanner);
  if (!scanner.accept('v')) {
    scanner.at = from;
    return false;
  }
  args.useEither(position, VECTOR);
  return true;
}

function readAmount(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('*')) args.useEither(readUnpaddedPosition(scanner), INTEGER);
  else scanner.number();
}

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  const position = readUnpaddedPosition(scanner);
  scanner.acceptRun('-+ #0');
  const isVector = readVectorFlag(scanner, args);
  if (isVector) args.useEither(position, VECTOR);
  // GNU takes a zero only as a flag, so it refuses %v02x.
  if (scanner.peek() !== '0') readAmount(scanner, args);
  if (scanner.accept('.')) readAmount(scanner, args);
  const size = SIZES[scanner.match(SIZE)];
  const type = readConversion(scanner, CONVERSIONS);
  if (type === FLOAT && (size === 'short' || size === 'long')) {
    scanner.reject('the size specifier is incompatible with a floating-point conversion');
  }
  if (type === NOTHING || isVector) return;
  args.useEither(position, [INTEGER, UNSIGNED, FLOAT, COUNT].includes(type) ? sized(size, type) : type);
}

export const perl: Language<Arguments> = {
  title: 'Perl',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareArguments,
};
