import type { Comparison, Language } from '../language.js';
import type { Scanner } from '../scanner.js';
import type { Dialect } from './dialect.js';
import { interpret } from './interpreter.js';
import { intersect } from './shape-algebra.js';
import { sameShape, ShapeTooLarge, type Shape } from './shape.js';
import { readDirectives, type Directive } from './syntax.js';

/** Each directive can cost a pass over the whole shape, so their number has a limit too. */
const MAX_DIRECTIVES = 1000;

function countDirectives(directives: readonly Directive[]): number {
  let count = directives.length;
  for (const { clauses } of directives) {
    for (const { body } of clauses) count += 1 + countDirectives(body);
  }
  return count;
}

function parse(scanner: Scanner, dialect: Dialect): Shape {
  const directives = readDirectives(scanner, dialect);
  if (countDirectives(directives) > MAX_DIRECTIVES)
    scanner.abandon(`it has more than ${MAX_DIRECTIVES} directives`);
  try {
    return interpret(directives) ?? scanner.reject('the string refers to some argument in incompatible ways');
  } catch (error) {
    if (error instanceof ShapeTooLarge) scanner.abandon('it describes too many arguments');
    throw error;
  }
}

function isSubset(part: Shape, whole: Shape): boolean {
  try {
    const common = intersect(whole, part);
    return common !== undefined && sameShape(common, part);
  } catch (error) {
    // Two cycles that take so long to line up have periods that differ.
    if (error instanceof ShapeTooLarge) return false;
    throw error;
  }
}

function compare(source: Shape, translation: Shape, comparison: Comparison): string | undefined {
  if (comparison.strict) {
    if (sameShape(source, translation)) return undefined;
    return `format specifications in ${comparison.source} and ${comparison.translation} are not equivalent`;
  }
  if (isSubset(translation, source)) return undefined;
  return `format specifications in ${comparison.translation} are not a subset of those in ${comparison.source}`;
}

/** A language of the family of Common Lisp's `format`. */
export function tildeLanguage(title: string, dialect: Dialect): Language<Shape> {
  return { title, parse: (scanner) => parse(scanner, dialect), compare };
}
