// Free Pascal's Format: %[index:][-][width][.precision]conversion. Arguments count from 0.
import { ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import { FLOAT, INTEGER, POINTER, readConversion, STRING, type Conversions } from '../printf.js';
import type { Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['sS', STRING],
  ['dDuUxX', INTEGER],
  ['eEfFgGmMnN', FLOAT],
  ['pP', POINTER],
];
const STARRED_INDEX = /\*:/y;
const PRECISION = /\.(?:\d+|\*)/y;

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('%')) return;
  const index = scanner.accept(':') ? 0 : scanner.numberBefore(':');
  const isStarred = index === undefined && scanner.match(STARRED_INDEX) !== '';
  if (isStarred) args.useNext(INTEGER);
  scanner.accept('-');
  if (scanner.accept('*')) args.useNext(INTEGER);
  else scanner.number();
  if (scanner.match(PRECISION) === '.*') args.useNext(INTEGER);
  const type = readConversion(scanner, CONVERSIONS);
  // With *: the program chooses the argument, so nothing is known about it.
  if (!isStarred) args.useEither(index, type);
}

function parse(scanner: Scanner): Arguments {
  const args = new ArgumentCollector(scanner);
  args.moveTo(0);
  scanner.eachDirective('%', () => readDirective(scanner, args));
  return args.finish();
}

export const objectPascal: Language<Arguments> = { title: 'Object Pascal', parse, compare: compareArguments };
