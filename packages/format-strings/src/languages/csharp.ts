// .NET's String.Format: {N[,width][:format]}, with {{ and }} for the braces themselves.
import { compareCounts } from '../compare.js';
import type { Language } from '../language.js';
import type { Scanner } from '../scanner.js';

const TEXT = /[^{}]*/y;
const FORMAT = /:[^}]*/y;

/** Reads a directive from just past its opening brace, and returns its argument number. */
function readDirective(scanner: Scanner): number {
  const number = scanner.number() ?? scanner.reject("'{' is not followed by an argument number");
  if (scanner.accept(',')) {
    scanner.accept('-');
    if (scanner.number() === undefined) scanner.reject("',' is not followed by a number");
  }
  scanner.match(FORMAT);
  if (!scanner.accept('}')) scanner.unexpected("the closing '}'");
  return number;
}

/** Returns how many arguments the string needs, which is all that GNU compares. */
function parse(scanner: Scanner): number {
  let count = 0;
  for (scanner.match(TEXT); scanner.peek() !== ''; scanner.match(TEXT)) {
    const brace = scanner.peek();
    scanner.open(brace);
    if (!scanner.accept(brace)) {
      if (brace === '}') scanner.reject("found '}' without matching '{'");
      count = Math.max(count, (readDirective(scanner) + 1) >>> 0);
    }
    scanner.close();
  }
  return count;
}

export const csharp: Language<number> = { title: 'C#', parse, compare: compareCounts };
