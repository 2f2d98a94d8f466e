import { fail } from '@msgkit/catalog-core';
import { parsePattern } from './parser.js';
import { simulate } from './simulation.js';
import { contains, literal, PatternError, toSource, type Expression } from './syntax.js';

/** What to look for in one field of a message. As in grep, a pattern matches within one line of the text. */
export interface FieldPatterns {
  /** Any of these may match. One that holds newlines counts as one pattern for each line. */
  readonly patterns: readonly string[];
  /** POSIX basic (the default) or extended regular expressions with GNU's extensions, or plain strings. */
  readonly syntax?: 'basic' | 'extended' | 'fixed' | undefined;
  /** Ignores letter case, in every script. */
  readonly ignoreCase?: boolean | undefined;
}

type TextTest = (text: string) => boolean;

/** Beyond these, JavaScript's engine gives up or the simulation does not end. */
const MAX_PATTERN_LENGTH = 10_000;
const MAX_ROUNDS = 0x7fff;

/** How often the innermost part of an expression must match, where counts are nested. */
function countRounds(expression: Expression): number {
  if ('items' in expression) return Math.max(1, ...expression.items.map(countRounds));
  if (!('body' in expression)) return 1;
  return countRounds(expression.body) * (expression.kind === 'repeat' ? Math.max(expression.min, 1) : 1);
}

function parse(pattern: string, syntax: FieldPatterns['syntax']): Expression {
  if (pattern.length > MAX_PATTERN_LENGTH)
    fail('invalid-pattern', `a pattern is longer than ${MAX_PATTERN_LENGTH} characters`);
  if (syntax === 'fixed') return { kind: 'sequence', items: Array.from(pattern, literal) };
  try {
    const expression = parsePattern(pattern, syntax === 'extended');
    if (countRounds(expression) > MAX_ROUNDS) throw new PatternError('regular expression too big');
    return expression;
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return fail('invalid-pattern', `${error.message} in the pattern '${pattern}'`);
  }
}

/** Each open-ended repetition can multiply the time of backtracking by the length of the line. */
const MAX_REPEATS = 2;

function countRepeats(expression: Expression): number {
  if ('items' in expression) {
    const counts = expression.items.map(countRepeats);
    return counts.reduce((a, b) => (expression.kind === 'choice' ? Math.max(a, b) : a + b), 0);
  }
  if (!('body' in expression)) return 0;
  const inner = countRepeats(expression.body);
  if (expression.kind !== 'repeat' || expression.max <= 1) return inner;
  const isAmbiguous = contains(expression.body, ({ kind }) => kind === 'repeat' || kind === 'choice');
  return isAmbiguous ? Infinity : 1;
}

function hasReference(expression: Expression): boolean {
  return contains(expression, ({ kind }) => kind === 'reference');
}

/** Whether a back-reference could name a group that was skipped, on which JavaScript and POSIX disagree. */
function mayReferToSkippedGroup(expression: Expression): boolean {
  const hasGroup = (part: Expression): boolean => contains(part, ({ kind }) => kind === 'group');
  return (
    hasReference(expression) &&
    contains(expression, (part) => (part.kind === 'repeat' || part.kind === 'choice') && hasGroup(part))
  );
}

/** The characters that every match holds in a row, each such run as an expression. */
function requiredRuns(expression: Expression): string[] {
  if (expression.kind === 'group' || (expression.kind === 'repeat' && expression.min > 0))
    return requiredRuns(expression.body);
  if (expression.kind === 'character') return [expression.source];
  if (expression.kind !== 'sequence') return [];
  const pieces = expression.items.map((item) =>
    item.kind === 'character' ? item.source : ['', ...requiredRuns(item), ''].join('\n'),
  );
  return pieces.join('').split('\n').filter(Boolean);
}

/** The simulation is slow, so it sees only the lines that hold what every match must. */
function simulatedTest(expression: Expression, flags: string): TextTest {
  const required = requiredRuns(expression).map((source) => new RegExp(source, flags));
  const matches = simulate(expression, flags);
  return (line) => required.every((run) => run.test(line)) && matches(line);
}

function nativeTest(expression: Expression, flags: string): TextTest {
  const pattern = new RegExp(toSource(expression), flags);
  return (line) => pattern.test(line);
}

/** A long pattern file is searched in batches of this many alternatives. */
const BATCH_SIZE = 100;

/** Uses JavaScript's own engine wherever that is quick and right. */
function lineTests(expressions: readonly Expression[], flags: string): TextTest[] {
  const tests: TextTest[] = [];
  const batched: Expression[] = [];
  for (const expression of expressions) {
    if (countRepeats(expression) > MAX_REPEATS || mayReferToSkippedGroup(expression))
      tests.push(simulatedTest(expression, flags));
    else if (hasReference(expression)) tests.push(nativeTest(expression, flags));
    else batched.push(expression);
  }
  for (let start = 0; start < batched.length; start += BATCH_SIZE)
    tests.push(nativeTest({ kind: 'choice', items: batched.slice(start, start + BATCH_SIZE) }, flags));
  return tests;
}

/** A test of whether any line of a text matches. An empty text has no lines, so not even an empty pattern matches it. */
export function compilePatterns({ patterns, syntax, ignoreCase }: FieldPatterns): TextTest {
  const expressions = patterns
    .flatMap((pattern) => pattern.split('\n'))
    .map((pattern) => parse(pattern, syntax));
  const tests = lineTests(expressions, ignoreCase ? 'isu' : 'su');
  const matches: TextTest = (line) => tests.some((test) => test(line));
  return (text) =>
    text.includes('\n') ? text.replace(/\n$/, '').split('\n').some(matches) : text !== '' && matches(text);
}
