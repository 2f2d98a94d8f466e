// Lua's string.format, as far as GNU knows it: %[width][.precision]conversion, without flags.
import { collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  readConversion,
  readWidthAndPrecision,
  STRING,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['q', 'quoted string'],
  ['diouxX', INTEGER],
  ['aAeEfgG', FLOAT],
  ['c', CHARACTER],
];

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('%')) return;
  readWidthAndPrecision(scanner);
  args.useNext(readConversion(scanner, CONVERSIONS));
}

export const lua: Language<Arguments> = {
  title: 'Lua',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  // GNU lets no plural form leave an argument out.
  compare: (source, translation, comparison) =>
    compareArguments(source, translation, { ...comparison, strict: true }),
};
