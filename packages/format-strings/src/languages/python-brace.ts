// Python's str.format, as far as GNU knows it: {field[.attribute][[index]][:specifier]}.
import { ANY, ArgumentCollector, type Arguments } from '../arguments.js';
import { compareKeys } from '../compare.js';
import type { Language } from '../language.js';
import { isOneOf, type DirectiveSpan, type Scanner } from '../scanner.js';

const IDENTIFIER = /[A-Za-z_]\w*/y;
const FIELD = /[A-Za-z_]\w*|\d+/y;
/** GNU takes one byte for the fill character, and does not know the `s` type or the grouping options. */
const STANDARD_SPECIFIER = /(?:[\0-\x7f]?[<>=^])?[-+ ]?#?\d*(?:\.\d*)?[bcdoxXneEfFgG%]?/y;

function readField(scanner: Scanner): void {
  if (!scanner.match(FIELD)) scanner.unexpected('the start of a field name');
  while (isOneOf(scanner.peek(), '.[')) {
    if (scanner.accept('.')) {
      if (!scanner.match(IDENTIFIER)) scanner.unexpected('the start of an attribute name');
    } else {
      scanner.at++;
      if (!scanner.match(FIELD)) scanner.unexpected('the start of an index');
      if (scanner.text[scanner.at++] !== ']') scanner.reject("an index is not followed by ']'");
    }
  }
}

function readClosingBrace(scanner: Scanner): void {
  if (!scanner.accept('}')) scanner.reject("the directive is unterminated: '}' is missing");
}

/** Reads a directive that serves as a specifier, from just past its opening brace. */
function readNested(scanner: Scanner): void {
  if (scanner.accept('{')) return;
  // GNU marks a fault in here from this directive's own start.
  const { start } = scanner;
  scanner.start = scanner.at - 1;
  readField(scanner);
  if (scanner.peek() === ':') scanner.reject('no more nesting is allowed in a format specifier');
  readClosingBrace(scanner);
  scanner.start = start;
}

function readSpecifier(scanner: Scanner): void {
  if (scanner.accept('{')) readNested(scanner);
  else scanner.match(STANDARD_SPECIFIER);
}

function parse(scanner: Scanner): Arguments {
  const args = new ArgumentCollector(scanner);
  while (scanner.open('{')) {
    if (scanner.accept('{')) {
      scanner.cancel();
      continue;
    }
    readField(scanner);
    if (scanner.accept(':')) readSpecifier(scanner);
    readClosingBrace(scanner);
    // To GNU the whole directive is the name, so {n} and {n:d} are different arguments.
    args.use(scanner.text.slice(scanner.start + 1, scanner.at - 1), ANY);
    scanner.close();
  }
  return args.finish();
}

/** The offset of the first character that starts at or after the given byte of the text in UTF-8. */
function offsetOfByte(text: string, byte: number): number {
  const { read, written } = new TextEncoder().encodeInto(text.slice(0, byte), new Uint8Array(byte));
  return written < byte ? read + String.fromCodePoint(text.codePointAt(read) ?? 0).length : read;
}

/**
 * GNU marks each directive as if it stood at the start of the string. So what it keeps on one line is no directive
 * at all, but as many bytes from the start as the shortest directive has, unless the mark of a fault comes first.
 */
function unbreakable({ text, spans, at }: Scanner): DirectiveSpan[] {
  let shortest = Infinity;
  for (const { start, end, valid } of spans) {
    if (valid) shortest = Math.min(shortest, end - start);
    else if (at - start < shortest) return [];
  }
  return spans.length === 0 ? [] : [{ start: 0, end: offsetOfByte(text, shortest), valid: true }];
}

export const pythonBrace: Language<Arguments> = {
  title: 'Python brace',
  parse,
  // A plural form for a few numbers may even use names that the source does not.
  compare: (source, translation, comparison) =>
    comparison.strict ? compareKeys(source, translation, comparison) : undefined,
  unbreakable,
};
