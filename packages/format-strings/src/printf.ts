// The parts of a directive that the descendants of C's printf share.
import type { ArgumentCollector } from './arguments.js';
import { isOneOf, type Scanner } from './scanner.js';

export const INTEGER = 'integer';
export const UNSIGNED = 'unsigned integer';
export const FLOAT = 'floating-point number';
export const CHARACTER = 'character';
export const STRING = 'string';
export const POINTER = 'pointer';
/** The type of a conversion that takes no argument, such as `%%`. */
export const NOTHING = 'nothing';

/** The conversion letters of a language, by the type of argument that they take. */
export type Conversions = readonly (readonly [letters: string, type: string])[];

/** Consumes a conversion letter, and returns the type of its argument. */
export function readConversion(scanner: Scanner, conversions: Conversions): string {
  const letter = scanner.peek();
  const conversion = conversions.find(([letters]) => isOneOf(letter, letters)) ?? scanner.unexpected();
  scanner.at++;
  return conversion[1];
}

/** Consumes an argument number such as `2$`, if there is one. */
export function readPosition(scanner: Scanner): number | undefined {
  const position = scanner.numberBefore('$');
  if (position === 0) scanner.reject('the argument number 0 is not a positive integer');
  return position;
}

/** Consumes an argument number, in a language that reads `0$` as a flag and a stray dollar sign. */
export function readNonzeroPosition(scanner: Scanner): number | undefined {
  const from = scanner.at;
  const position = scanner.numberBefore('$');
  if (position !== 0) return position;
  scanner.at = from;
  return undefined;
}

/** Consumes an argument number, in a language that reads any leading zero as a flag. */
export function readUnpaddedPosition(scanner: Scanner): number | undefined {
  return scanner.peek() === '0' ? undefined : readNonzeroPosition(scanner);
}

/** Consumes a width and a precision. Each is digits, or a star, after which `readStar` takes over. */
export function readWidthAndPrecision(scanner: Scanner, readStar?: () => void): void {
  const readAmount = (): void => {
    if (readStar && scanner.accept('*')) readStar();
    else scanner.number();
  };
  readAmount();
  if (scanner.accept('.')) readAmount();
}

/** Consumes a width and a precision in which `*` and `*2$` take an integer argument. */
export function readStarredAmounts(scanner: Scanner, args: ArgumentCollector): void {
  readWidthAndPrecision(scanner, () => args.take(readPosition(scanner), INTEGER));
}

/** A type with a size such as `long` before it, if there is one. */
export function sized(size: string | undefined, type: string): string {
  return size ? `${size} ${type}` : type;
}
