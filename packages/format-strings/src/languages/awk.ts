// gawk's printf: %[N$][flags][width][.precision]conversion.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  NOTHING,
  readConversion,
  readPosition,
  readStarredAmounts,
  STRING,
  UNSIGNED,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['di', INTEGER],
  ['ouxX', UNSIGNED],
  ['%', NOTHING],
  ['eEfgG', FLOAT],
  ['c', CHARACTER],
];

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  const position = readPosition(scanner);
  scanner.acceptRun('-+ #0');
  readStarredAmounts(scanner, args);
  const type = readConversion(scanner, CONVERSIONS);
  if (type !== NOTHING) args.take(position, type);
}

export const awk: Language<Arguments> = {
  title: 'awk',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareArguments,
};
