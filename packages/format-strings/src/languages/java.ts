// java.text.MessageFormat: {N[,type[,style]]}. The style of a choice holds further messages.
import { ANY, ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import { isDigit, wrapNumber, type Scanner } from '../scanner.js';
import { isNumberStyle, QuotedText, readChoices } from './java-styles.js';

const ELEMENT = /^(\d+)(?:,(time|date|number|choice)(?:,(.*))?)?$/s;

/** Where the brace at `start` closes, or -1. Quotes hide no brace here. */
function findClosingBrace(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

/** Reads what stands between the braces of a directive. */
function readElement(scanner: Scanner, args: ArgumentCollector, element: string, depth: number): void {
  if (!isDigit(element.charAt(0))) scanner.reject("'{' is not followed by an argument number");
  const [, digits = '', type, style] =
    ELEMENT.exec(element) ??
    scanner.reject(
      'the argument number is not followed by a comma and one of "time", "date", "number", "choice"',
    );
  if (type === 'number' && style !== undefined && !isNumberStyle(style))
    scanner.reject(`"${style}" is not a valid number style`);
  if (type === 'choice') {
    for (const message of readChoices(scanner, style ?? '')) readMessage(scanner, args, message, depth + 1);
  }
  const number = wrapNumber(digits);
  if (type === undefined) args.use(number, ANY);
  else args.use(number, type === 'time' || type === 'date' ? 'date' : 'number');
}

/** Reads the whole string, or at a depth above 0 one message of a choice, whose directives get no spans. */
function readMessage(scanner: Scanner, args: ArgumentCollector, message: string, depth: number): void {
  scanner.limitDepth(depth);
  for (const text = new QuotedText(message); text.skipTo('{}');) {
    const start = text.at;
    const end = message[start] === '{' ? findClosingBrace(message, start) : start;
    if (depth === 0) {
      scanner.at = start;
      scanner.open(message.charAt(start));
      scanner.at = end < 0 ? message.length : end;
    }
    if (end === start) scanner.reject("found '}' without matching '{'");
    if (end < 0) scanner.reject("found '{' without matching '}'");
    readElement(scanner, args, message.slice(start + 1, end), depth);
    text.moveTo(end + 1);
    if (depth === 0) {
      scanner.at++;
      scanner.close();
    }
  }
}

function parse(scanner: Scanner): Arguments {
  const args = new ArgumentCollector(scanner);
  readMessage(scanner, args, scanner.text, 0);
  return args.finish();
}

export const java: Language<Arguments> = { title: 'Java MessageFormat', parse, compare: compareArguments };
