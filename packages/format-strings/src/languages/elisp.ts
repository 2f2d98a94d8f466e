// Emacs Lisp's format: %[N$][flags][width][.precision]conversion. Counting goes on from a numbered argument.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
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
  ['dioxX', INTEGER],
  ['%', NOTHING],
  ['eEfgG', FLOAT],
  ['c', CHARACTER],
];

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  args.moveTo(readNonzeroPosition(scanner));
  scanner.acceptRun('-+ #0');
  readWidthAndPrecision(scanner, () => args.useNext(INTEGER));
  const type = readConversion(scanner, CONVERSIONS);
  if (type !== NOTHING) args.useNext(type);
}

export const elisp: Language<Arguments> = {
  title: 'Emacs Lisp',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareArguments,
};
