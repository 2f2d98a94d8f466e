// boost::format: %N%, a printf directive, or one between bars whose conversion is optional, as in %|1$+5|.
import { ANY, collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  NOTHING,
  POINTER,
  readConversion,
  readStarredAmounts,
  readUnpaddedPosition,
  type Conversions,
} from '../printf.js';
import { ONE_BYTE, type Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['sS', ANY],
  ['diouxX', INTEGER],
  ['eEfgG', FLOAT],
  ['cC', CHARACTER],
  ['p', POINTER],
  ['nt', NOTHING],
];
const ANY_CHARACTER = /./suy;

/** Reads a conversion, or the `T` that tabulates with the character after it. */
function readType(scanner: Scanner, barred: boolean): string {
  if (!scanner.accept('T')) return readConversion(scanner, CONVERSIONS);
  // GNU takes one byte, so the rest of a longer character stands where the closing bar should.
  if (!scanner.match(barred ? ONE_BYTE : ANY_CHARACTER)) scanner.unexpected('a fill character of one byte');
  return NOTHING;
}

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('%')) return;
  const barred = scanner.accept('|') !== '';
  const number = barred || scanner.peek() === '0' ? undefined : scanner.numberBefore('%');
  if (number !== undefined) {
    args.take(number, ANY);
    return;
  }
  const position = readUnpaddedPosition(scanner);
  scanner.acceptRun("-+ #0'_=hl");
  readStarredAmounts(scanner, args);
  scanner.acceptRun('hlL');
  const type = barred && scanner.peek() === '|' ? ANY : readType(scanner, barred);
  if (barred && !scanner.accept('|')) scanner.unexpected("the closing '|'");
  if (type !== NOTHING) args.take(position, type);
}

export const boost: Language<Arguments> = {
  title: 'Boost',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareArguments,
};
