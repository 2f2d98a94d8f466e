// Reads ~[parameters][:][@]letter directives into a tree. Only those at the top get a span, with all that they enclose.
import { isOneOf, ONE_BYTE, type Scanner } from '../scanner.js';
import type { Action, Dialect } from './dialect.js';

/** A number, a quoted character, `V` for the next argument, `#` for how many are left, or nothing. */
export type Parameter = number | 'character' | 'V' | '#' | undefined;

interface Head {
  readonly letter: string;
  readonly parameters: readonly Parameter[];
  readonly colon: boolean;
  readonly atSign: boolean;
}

/** The directives between an opening one or a `~;`, and the next `~;` or the closing one. */
export interface Clause {
  readonly body: readonly Directive[];
  /** The directive that ends it. */
  readonly end: Head;
  /** The parameters that `end` expects. */
  readonly expected: string;
  /** Whether there is not even plain text in it. */
  readonly isEmpty: boolean;
}

export interface Directive extends Head {
  readonly action: Action;
  /** The parameters that it expects, in the notation of `DirectiveRule`. */
  readonly expected: string;
  readonly clauses: readonly Clause[];
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const FUNCTION_NAME = /[^/]*\//y;

function readParameter(scanner: Scanner): Parameter {
  if (scanner.accept('vV')) return 'V';
  if (scanner.accept('#')) return '#';
  if (scanner.accept("'"))
    return scanner.match(ONE_BYTE) ? 'character' : scanner.unexpected('a character of one byte');
  const sign = scanner.accept('+-');
  const value = scanner.number();
  if (value === undefined) return sign ? scanner.reject(`'${sign}' is not followed by a digit`) : undefined;
  return (sign === '-' ? -value : value) | 0;
}

/** Reads a directive from just past its tilde, and stops on its letter. */
function readHead(scanner: Scanner): Head {
  const parameters = [readParameter(scanner)];
  while (scanner.accept(',')) parameters.push(readParameter(scanner));
  const modifiers = scanner.acceptRun(':@');
  const char = scanner.peek();
  const letter = char <= 'z' ? char.toUpperCase() : char;
  return { letter, parameters, colon: modifiers.includes(':'), atSign: modifiers.includes('@') };
}

function checkParameters(scanner: Scanner, { parameters }: Head, expected: string): void {
  if (expected === '*') return;
  parameters.forEach((parameter, index) => {
    const wanted = expected[index];
    if (parameter === undefined || parameter === 'V' || wanted === '?') return;
    if (wanted === undefined)
      scanner.reject(`too many parameters are given: at most ${expected.length} are expected`);
    if ((parameter === 'character') !== (wanted === 'c')) {
      scanner.reject(`parameter ${index + 1} must be ${wanted === 'c' ? 'a character' : 'an integer'}`);
    }
  });
}

/** Whether another clause may follow the ones read so far. */
function allowsAnother({ letter, colon, atSign }: Head, clauses: readonly Clause[]): boolean {
  if (letter !== '[') return letter === '<';
  if (atSign) return false;
  // ~:; introduces the default clause, which is the last.
  return colon ? clauses.length === 0 : !clauses.at(-1)?.end.colon;
}

function readClause(scanner: Scanner, dialect: Dialect, opener: Head, depth: number): Clause {
  const closer = CLOSERS[opener.letter];
  const body: Directive[] = [];
  const from = scanner.at;
  for (;;) {
    const tilde = scanner.text.indexOf('~', scanner.at);
    scanner.at = tilde < 0 ? scanner.text.length : tilde + 1;
    if (tilde < 0) scanner.reject(`found '~${opener.letter}' without matching '~${closer}'`);
    const head = readHead(scanner);
    if (head.letter === closer || head.letter === ';') {
      const expected = opener.letter === '<' && head.letter === ';' ? 'i' : '';
      return { body, end: head, expected, isEmpty: tilde === from };
    }
    body.push(readDirective(scanner, dialect, head, depth + 1));
  }
}

function readClauses(scanner: Scanner, dialect: Dialect, opener: Head, depth: number): Clause[] {
  scanner.limitDepth(depth);
  const isConditional = opener.letter === '[';
  if (isConditional && opener.colon && opener.atSign)
    scanner.reject('both the @ and the : modifiers are given');
  const clauses: Clause[] = [];
  for (let more = true; more;) {
    const clause = readClause(scanner, dialect, opener, depth);
    more = clause.end.letter === ';';
    if (more && !allowsAnother(opener, clauses)) scanner.reject("'~;' is used in an invalid position");
    checkParameters(scanner, clause.end, clause.expected);
    clauses.push(clause);
    scanner.at++;
  }
  if (isConditional && opener.colon && clauses.length < 2)
    scanner.reject("'~:[' is not followed by two clauses, separated by '~;'");
  return clauses;
}

function rejectLetter(scanner: Scanner, dialect: Dialect, letter: string): never {
  if (letter === ';') scanner.reject("'~;' is used in an invalid position");
  const opener = Object.keys(CLOSERS).find((key) => CLOSERS[key] === letter);
  const isKnown = opener !== undefined && dialect.some(([letters]) => letters.includes(opener));
  return isKnown ? scanner.reject(`found '~${letter}' without matching '~${opener}'`) : scanner.unexpected();
}

function readDirective(scanner: Scanner, dialect: Dialect, head: Head, depth: number): Directive {
  const [, action, parameters] =
    dialect.find(([letters]) => isOneOf(head.letter, letters)) ?? rejectLetter(scanner, dialect, head.letter);
  // Only the conditional that picks a clause by number has a parameter.
  const expected = action === 'conditional' && (head.colon || head.atSign) ? '' : parameters;
  checkParameters(scanner, head, expected);
  const [first] = head.parameters;
  if (action === 'jump' && typeof first === 'number' && first < 0)
    scanner.reject(`the argument ${first} is negative`);
  scanner.at++;
  if (action === 'call' && !scanner.match(FUNCTION_NAME))
    scanner.reject("'~/' is not followed by a name and another '/'");
  const clauses = head.letter in CLOSERS ? readClauses(scanner, dialect, head, depth) : [];
  return Object.assign(head, { action, expected, clauses });
}

export function readDirectives(scanner: Scanner, dialect: Dialect): Directive[] {
  const directives: Directive[] = [];
  scanner.eachDirective('~', () => directives.push(readDirective(scanner, dialect, readHead(scanner), 1)));
  return directives;
}
