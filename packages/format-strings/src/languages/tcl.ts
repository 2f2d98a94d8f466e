// Tcl's format: %[N$][flags][width][.precision][size]conversion. After N$, stars take argument N and the next ones.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  readConversion,
  readPosition,
  readWidthAndPrecision,
  sized,
  STRING,
  UNSIGNED,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['di', INTEGER],
  ['ouxX', UNSIGNED],
  ['eEfgG', FLOAT],
  ['c', CHARACTER],
];

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('%')) return;
  const position = readPosition(scanner);
  args.keepStyle(position);
  args.moveTo(position);
  scanner.acceptRun('-+ #0');
  readWidthAndPrecision(scanner, () => args.useNext(INTEGER));
  const isShort = scanner.accept('hl') === 'h';
  const type = readConversion(scanner, CONVERSIONS);
  args.useNext(isShort && (type === INTEGER || type === UNSIGNED) ? sized('short', type) : type);
}

export const tcl: Language<Arguments> = {
  title: 'Tcl',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareArguments,
};
