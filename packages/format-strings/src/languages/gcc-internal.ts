// GCC's diagnostics: %[N$][flags][.precision]conversion, the quotes %<, %> and %', and %m for errno.
import { ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments, compareUse } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  INTEGER,
  POINTER,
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
  readonly usesErrno: boolean;
}

const CONVERSIONS: Conversions = [
  ['s', STRING],
  ['di', INTEGER],
  ['oux', UNSIGNED],
  ['c', CHARACTER],
  ['p', POINTER],
  ['H', 'location'],
  ['DJ', 'declaration'],
  ['K', 'statement'],
  ['F', 'function declaration'],
  ['T', 'type'],
  ['E', 'expression'],
  ['A', 'function argument'],
  ['V', 'qualifier'],
  ['C', 'tree code'],
  ['O', 'binary operator'],
  ['Q', 'assignment operator'],
  ['L', 'language'],
  ['P', 'function parameter'],
];
/** A flag given twice, three times `l`, or `l` together with `w`. */
const BAD_FLAGS = /([q+#w]).*\1|l.*l.*l|l.*w|w.*l/;
const SIZES: Readonly<Record<string, string>> = { l: 'long', ll: 'long long', w: 'wide' };
/** One more than the longest valid run of flags, which is enough to find a fault in any longer one. */
const FLAGS = /[q+#lw]{0,6}/y;

/** Reads the precision of a string, from just past its full stop. */
function readPrecision(scanner: Scanner, args: ArgumentCollector, position: number | undefined): void {
  if (scanner.accept('*')) {
    const starPosition = readPosition(scanner);
    if (position !== undefined && starPosition !== undefined && starPosition !== position - 1) {
      scanner.reject(`the argument number for the precision must be ${position - 1}`);
    }
    args.take(starPosition, INTEGER);
  } else if (scanner.number() === undefined) scanner.unexpected('a valid precision');
  if (scanner.peek() !== 's') scanner.unexpected("'s', the only conversion that takes a precision");
}

function readArgument(scanner: Scanner, args: ArgumentCollector): void {
  const position = readPosition(scanner);
  const flags = scanner.match(FLAGS);
  if (BAD_FLAGS.test(flags)) scanner.reject('the combination of flags is invalid');
  if (scanner.accept('.')) readPrecision(scanner, args, position);
  const type = readConversion(scanner, CONVERSIONS);
  args.take(
    position,
    type === INTEGER || type === UNSIGNED ? sized(SIZES[flags.replace(/[q+#]/g, '')], type) : type,
  );
}

function parse(scanner: Scanner): Signature {
  const args = new ArgumentCollector(scanner);
  let usesErrno = false;
  scanner.eachDirective('%', () => {
    if (scanner.accept('m')) usesErrno = true;
    else if (!scanner.accept("%<>'")) readArgument(scanner, args);
  });
  return { args: args.finish(), usesErrno };
}

export const gccInternal: Language<Signature> = {
  title: 'GCC internal',
  parse,
  compare: (source, translation, comparison) =>
    compareArguments(source.args, translation.args, comparison) ??
    compareUse('%m', source.usesErrno, translation.usesErrno, comparison),
};
