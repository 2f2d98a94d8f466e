// java.text.MessageFormat: {N[,type[,style]]}. The style of a choice holds further messages.
import { ANY, ArgumentCollector, type Arguments } from '../arguments.js';
import { compareArguments } from '../compare.js';
import type { Language } from '../language.js';
import { isDigit, wrapNumber, type Scanner } from '../scanner.js';
import { isNumberStyle, QuotedText, readChoices } from './java-styles.js';

const ELEMENT = /^(\d+)(?:,(time|date|number|choice)(?:,(.*))?)?$/s;

/** Where the brace at `start` closes, or -1. Quotes hide no brace here. */
function findClosingBrace(scanner: Scanner, text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === '{') scanner.limitDepth(++depth);
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

/** Reads what stands between the braces of a directive. */
function readElement(scanner: Scanner, args: ArgumentCollector, element: string): void {
  if (!isDigit(element.charAt(0))) scanner.reject("'{' is not followed by an argument number");
  const [, digits = '', type, style] =
    ELEMENT.exec(element) ??
    scanner.reject(
      'the argument number is not followed by a comma and one of "time", "date", "number", "choice"',
    );
  if (type === 'number' && style !== undefined && !isNumberStyle(style))
    scanner.reject(`"${style}" is not a valid number style`);
  if (type === 'choice') {
    for (const message of readChoices(scanner, style ?? '')) readMessage(scanner, args, message, false);
  }
  const number = wrapNumber(digits);
  if (type === undefined) args.use(number, ANY);
  else args.use(number, type === 'time' || type === 'date' ? 'date' : 'number');
}

/** Reads the whole string, or else one message of a choice, whose directives get no spans. */
function readMessage(scanner: Scanner, args: ArgumentCollector, message: string, isWhole: boolean): void {
  for (const text = new QuotedText(message); text.skipTo('{}');) {
    const start = text.at;
    const end = message[start] === '{' ? findClosingBrace(scanner, message, start) : start;
    if (isWhole) {
      scanner.at = start;
      scanner.open(message.charAt(start));
      scanner.at = end < 0 ? message.length : end;
    }
    if (end === start) scanner.reject("found '}' without matching '{'");
    if (end < 0) scanner.reject("found '{' without matching '}'");
    readElement(scanner, args, message.slice(start + 1, end));
    text.moveTo(end + 1);
    if (isWhole) {
      scanner.at++;
      scanner.close();
    }
  }
}

function parse(scanner: Scanner): Arguments {
  const args = new ArgumentCollector(scanner);
  readMessage(scanner, args, scanner.text, true);
  return args.finish();
}

export const java: Language<Arguments> = { title: 'Java MessageFormat', parse, compare: compareArguments };
