// The types of Lisp values, each a set of kinds, one bit for each.
export type ValueType = number;

const NIL = 1;
export const CHARACTER = 2;
export const INTEGER = 4;
export const REAL = INTEGER | 8;
export const COMPLEX = REAL | 16;
export const LIST = 32;
export const FORMAT_STRING = 64;
export const FUNCTION = 128;
export const OBJECT = 255;

/** What a `V` parameter takes: nil stands for the default. */
export const INTEGER_OR_NIL = INTEGER | NIL;
export const CHARACTER_OR_NIL = CHARACTER | NIL;
export const ANY_PARAMETER = INTEGER | CHARACTER | NIL;

export function allowsNil(type: ValueType): boolean {
  return (type & NIL) !== 0;
}

function holds(wide: ValueType, narrow: ValueType): boolean {
  return (wide & narrow) === narrow;
}

/** The narrower type, if one holds the other. GNU takes any other two for incompatible, even if they overlap. */
export function meetTypes(a: ValueType, b: ValueType): ValueType | undefined {
  return holds(a, b) || holds(b, a) ? a & b : undefined;
}

/** The narrowest type that holds both. */
export function joinTypes(a: ValueType, b: ValueType): ValueType {
  return [a, b, INTEGER_OR_NIL, CHARACTER_OR_NIL, ANY_PARAMETER].find((type) => holds(type, a | b)) ?? OBJECT;
}

/** The type with nil added. */
export function orNil(type: ValueType): ValueType {
  return joinTypes(type, NIL);
}
