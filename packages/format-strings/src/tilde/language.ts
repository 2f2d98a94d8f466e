import type { Comparison, Language } from '../language.js';
import type { Scanner } from '../scanner.js';
import type { Dialect } from './dialect.js';
import { interpret } from './interpreter.js';
import { intersect } from './shape-algebra.js';
import { sameShape, ShapeTooLarge, type Shape } from './shape.js';
import { readDirectives } from './syntax.js';

function parse(scanner: Scanner, dialect: Dialect): Shape {
  const directives = readDirectives(scanner, dialect);
  try {
    return interpret(directives) ?? scanner.reject('the string refers to some argument in incompatible ways');
  } catch (error) {
    if (error instanceof ShapeTooLarge) scanner.abandon('it describes too many arguments');
    throw error;
  }
}

function compare(source: Shape, translation: Shape, comparison: Comparison): string | undefined {
  if (comparison.strict) {
    if (sameShape(source, translation)) return undefined;
    return `format specifications in ${comparison.source} and ${comparison.translation} are not equivalent`;
  }
  const common = intersect(source, translation);
  if (common && sameShape(common, translation)) return undefined;
  return `format specifications in ${comparison.translation} are not a subset of those in ${comparison.source}`;
}

/** A language of the family of Common Lisp's `format`. */
export function tildeLanguage(title: string, dialect: Dialect): Language<Shape> {
  return { title, parse: (scanner) => parse(scanner, dialect), compare };
}
