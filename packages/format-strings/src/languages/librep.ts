// librep's format: %[N$][flags][width][.precision]conversion. Counting goes on from a numbered argument.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  INTEGER,
  NOTHING,
  readConversion,
  readNonzeroPosition,
  readWidthAndPrecision,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['s', 'object printed for people'],
  ['S', 'object printed for the reader'],
  ['doxX', INTEGER],
  ['%', NOTHING],
  ['c', CHARACTER],
];

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  args.moveTo(readNonzeroPosition(scanner));
  scanner.acceptRun('-+ ^0');
  readWidthAndPrecision(scanner);
  const type = readConversion(scanner, CONVERSIONS);
  if (type !== NOTHING) args.useNext(type);
}

export const librep: Language<Arguments> = {
  title: 'librep',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareArguments,
};
