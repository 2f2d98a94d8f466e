// JavaScript's printf-like libraries: %[N$][flags][width][.precision]conversion.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareKeys, compareTypes } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  NOTHING,
  readConversion,
  readPosition,
  readWidthAndPrecision,
  STRING,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const JSON_VALUE = 'JSON value';
const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['bdoxX', INTEGER],
  ['%', NOTHING],
  ['f', FLOAT],
  ['c', CHARACTER],
  ['j', JSON_VALUE],
];

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  const position = readPosition(scanner);
  scanner.acceptRun('-+ 0I');
  readWidthAndPrecision(scanner);
  const type = readConversion(scanner, CONVERSIONS);
  if (type !== NOTHING) args.take(position, type);
}

export const javascript: Language<Arguments> = {
  title: 'JavaScript',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: (source, translation, comparison) =>
    compareKeys(source, translation, comparison) ?? compareTypes(source, translation, comparison, JSON_VALUE),
};
