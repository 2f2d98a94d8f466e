// C and Objective C: %[N$][flags][width][.precision][size]conversion, or <PRId64> for the last two.
import { ArgumentCollector, type Arguments } from '../arguments.js';
import { compareSequences } from '../compare.js';
import type { Language } from '../language.js';
import {
  CHARACTER,
  FLOAT,
  INTEGER,
  NOTHING,
  POINTER,
  readConversion,
  readPosition,
  readStarredAmounts,
  sized,
  STRING,
  UNSIGNED,
  type Conversions,
} from '../printf.js';
import type { Scanner } from '../scanner.js';

/** A part of a C format string that differs between systems: `<PRIu64>` with its brackets, or an `I` flag. */
export interface SystemDependentSpan {
  readonly start: number;
  readonly end: number;
}

const COUNT = 'count pointer';
const C_CONVERSIONS: Conversions = [
  ['s', STRING],
  ['di', INTEGER],
  ['ouxX', UNSIGNED],
  ['%m', NOTHING],
  ['c', CHARACTER],
  ['aAeEfFgG', FLOAT],
  ['p', POINTER],
  ['n', COUNT],
  ['C', 'wide character'],
  ['S', 'wide string'],
];
const OBJC_CONVERSIONS: Conversions = [...C_CONVERSIONS, ['@', 'object']];
const SIZES: Readonly<Record<string, string>> = {
  L: 'long long',
  q: 'long long',
  j: 'MAX',
  z: 'size_t',
  Z: 'size_t',
  t: 'ptrdiff_t',
};
const MACRO = /PRI[diouxX](?:MAX|PTR|(?:LEAST|FAST)?(?:8|16|32|64))/y;
/** The look behind is bounded, and so takes a long run of modifiers for a directive without seeing its start. */
const UNFINISHED = /(?<=(?:%[-+ #'I\d$*.hlLqjzZt]{0,24}|[-+ #'I\d$*.hlLqjzZt]{25})(?:<\w{0,12})?)/y;

/** GNU takes any run of size letters: `h` and `l` build on their own kind, and otherwise the last one stands. */
function readSize(scanner: Scanner): string | undefined {
  let size: string | undefined;
  for (const letter of scanner.acceptRun('hlLqjzZt')) {
    if (letter === 'h') size = size === 'short' || size === 'char' ? 'char' : 'short';
    else if (letter === 'l') size = size === 'long' || size === 'long long' ? 'long long' : 'long';
    else size = SIZES[letter];
  }
  return size;
}

function readSizedConversion(scanner: Scanner, conversions: Conversions): string {
  const size = readSize(scanner);
  const type = readConversion(scanner, conversions);
  if (type === INTEGER || type === UNSIGNED || type === COUNT) return sized(size, type);
  if (type === FLOAT && size === 'long long') return sized('long', type);
  if ((type === STRING || type === CHARACTER) && size?.startsWith('long')) return sized('wide', type);
  return type;
}

/** Reads a macro of <inttypes.h>, from just past its opening bracket. */
function readMacro(scanner: Scanner, dependent?: SystemDependentSpan[]): string {
  const start = scanner.at - 1;
  const name = scanner.match(MACRO);
  if (!name)
    scanner.reject("the token after '<' is not the name of a format specifier macro, such as PRId64");
  if (!scanner.accept('>')) scanner.reject(`'<${name}' is not followed by '>'`);
  dependent?.push({ start, end: scanner.at });
  return sized(name.slice(4), /^PRI[di]/.test(name) ? INTEGER : UNSIGNED);
}

function readFlags(scanner: Scanner, dependent?: SystemDependentSpan[]): void {
  scanner.acceptRun("-+ #0'");
  while (scanner.translated && scanner.accept('I')) {
    dependent?.push({ start: scanner.at - 1, end: scanner.at });
    scanner.acceptRun("-+ #0'");
  }
}

function parse(scanner: Scanner, conversions: Conversions, dependent?: SystemDependentSpan[]): Arguments {
  const args = new ArgumentCollector(scanner);
  scanner.eachDirective('%', () => {
    const position = readPosition(scanner);
    readFlags(scanner, dependent);
    readStarredAmounts(scanner, args);
    const type = scanner.accept('<')
      ? readMacro(scanner, dependent)
      : readSizedConversion(scanner, conversions);
    if (type !== NOTHING) args.take(position, type);
    // As in "5% - 10%": nobody gives %% a flag or a width on purpose.
    else if (scanner.at > scanner.start + 2 && scanner.text[scanner.at - 1] === '%') scanner.unlikely = true;
  });
  return args.finishWithoutGaps();
}

/** Reads a string as Objective C, which has all of C's directives, for its system-dependent parts. */
export function parseSystemDependent(scanner: Scanner): SystemDependentSpan[] {
  const dependent: SystemDependentSpan[] = [];
  parse(scanner, OBJC_CONVERSIONS, dependent);
  return dependent;
}

export const c: Language<Arguments> = {
  title: 'C',
  parse: (scanner) => parse(scanner, C_CONVERSIONS),
  compare: compareSequences,
  unfinished: UNFINISHED,
};

export const objc: Language<Arguments> = {
  title: 'Objective C',
  parse: (scanner) => parse(scanner, OBJC_CONVERSIONS),
  compare: compareSequences,
  unfinished: UNFINISHED,
};
