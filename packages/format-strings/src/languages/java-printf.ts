// java.util.Formatter: %[N$ or <][flags][width][.precision]conversion, where < repeats the last argument.
import { ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import { CHARACTER, FLOAT, INTEGER, NOTHING, readPosition } from '../printf.js';
import { isOneOf, type Scanner } from '../scanner.js';

/** Conversion letters, the type of their argument, and what may precede them: flags, `w` for a width, `.` for a precision. */
const CONVERSIONS = [
  ['sSbBhH', 'object', '-#w.'],
  ['d', INTEGER, '-+ 0,(w'],
  ['oxX', INTEGER, '-#+ 0(w'],
  ['eEfgG', FLOAT, '-#+ 0,(w.'],
  ['aA', FLOAT, '-#+ 0w.'],
  ['cC', CHARACTER, '-w'],
  ['tT', 'date or time', '-w'],
  ['%', NOTHING, '-w'],
  ['n', NOTHING, ''],
] as const;
const TIME_FIELDS = 'ABCDFHILMNQRSTYZabcdehjklmprsyz';
const MODIFIER_NAMES: Readonly<Record<string, string>> = { w: 'a width', '.': 'a precision' };

/** Reads the flags, width and precision, and returns them in the notation of `CONVERSIONS`. */
function readModifiers(scanner: Scanner): string {
  const flags = scanner.acceptRun('-#+ 0,(');
  const width = scanner.number() === undefined ? '' : 'w';
  const precision = scanner.accept('.');
  if (precision && scanner.number() === undefined) scanner.unexpected('a precision');
  return flags + width + precision;
}

function readType(scanner: Scanner): string {
  const modifiers = readModifiers(scanner);
  const letter = scanner.peek();
  const [, type, allowed] = CONVERSIONS.find(([letters]) => isOneOf(letter, letters)) ?? scanner.unexpected();
  for (const modifier of modifiers) {
    if (!allowed.includes(modifier)) {
      scanner.reject(
        `${MODIFIER_NAMES[modifier] ?? `the flag '${modifier}'`} is invalid for the conversion '${letter}'`,
      );
    }
  }
  scanner.at++;
  if (isOneOf(letter, 'tT') && !scanner.accept(TIME_FIELDS)) scanner.unexpected('a valid conversion suffix');
  return type;
}

function parse(scanner: Scanner): Arguments {
  const args = new ArgumentCollector(scanner);
  let unnumbered = 0;
  let previous: number | undefined;
  scanner.eachDirective('%', () => {
    const position = scanner.accept('<')
      ? (previous ?? scanner.reject("'<' has no previous argument to refer to"))
      : readPosition(scanner);
    const type = readType(scanner);
    if (type === NOTHING) return;
    previous = position ?? ++unnumbered;
    args.use(previous, type);
  });
  return args.finish();
}

export const javaPrintf: Language<Arguments> = { title: 'Java printf', parse, compare: compareArguments };
