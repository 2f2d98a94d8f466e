// PHP's sprintf: %[N$][flags][width][.precision][l]conversion, where the flag 'x pads with x.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  readConversion,
  readPosition,
  STRING,
  type Conversions,
} from '../printf.js';
import { ONE_BYTE, type Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['bdouxX', INTEGER],
  ['ef', FLOAT],
  ['c', CHARACTER],
];
const PRECISION = /\.\d+/y;

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('%')) return;
  const position = readPosition(scanner);
  for (scanner.acceptRun('- 0'); scanner.accept("'"); scanner.acceptRun('- 0')) {
    if (!scanner.match(ONE_BYTE)) scanner.unexpected('a padding character of one byte');
  }
  scanner.number();
  scanner.match(PRECISION);
  scanner.accept('l');
  args.useEither(position, readConversion(scanner, CONVERSIONS));
}

export const php: Language<Arguments> = {
  title: 'PHP',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareArguments,
};
