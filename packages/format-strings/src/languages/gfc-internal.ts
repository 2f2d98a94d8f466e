// GNU Fortran's diagnostics: %[N$][l]conversion. Counting goes on from a numbered argument.
import { collectArguments, renumber, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareSequences, compareUse } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  INTEGER,
  readConversion,
  readPosition,
  sized,
  STRING,
  UNSIGNED,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

export interface Signature {
  readonly args: Arguments;
  readonly usesCurrentLocation: boolean;
}

const CURRENT_LOCATION = 'current location';
const INTEGERS: Conversions = [
  ['di', INTEGER],
  ['u', UNSIGNED],
];
const CONVERSIONS: Conversions = [
  ...INTEGERS,
  ['s', STRING],
  ['c', CHARACTER],
  ['L', 'location'],
  ['C', CURRENT_LOCATION],
];

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('%')) return;
  args.moveTo(readPosition(scanner));
  args.useNext(
    scanner.accept('l')
      ? sized('long', readConversion(scanner, INTEGERS))
      : readConversion(scanner, CONVERSIONS),
  );
}

function parse(scanner: Scanner): Signature {
  const numbered = collectArguments(scanner, '%', readDirective).finishWithoutGaps();
  // %C has a number like any other directive, but the program passes nothing for it.
  const args = renumber([...numbered].filter(([, type]) => type !== CURRENT_LOCATION));
  return { args, usesCurrentLocation: args.size < numbered.size };
}

export const gfcInternal: Language<Signature> = {
  title: 'GFC internal',
  parse,
  compare: (source, translation, comparison) =>
    compareSequences(source.args, translation.args, comparison) ??
    compareUse('%C', source.usesCurrentLocation, translation.usesCurrentLocation, comparison),
};
