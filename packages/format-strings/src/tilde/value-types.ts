// The types of Lisp values, each a set of kinds, one bit for each. A type's meet with another is their `&`.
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

const NAMED = new Set([
  CHARACTER,
  INTEGER,
  REAL,
  COMPLEX,
  LIST,
  FORMAT_STRING,
  FUNCTION,
  INTEGER_OR_NIL,
  CHARACTER_OR_NIL,
  ANY_PARAMETER,
  OBJECT,
]);

export function allowsNil(type: ValueType): boolean {
  return (type & NIL) !== 0;
}

/** The values of both types, or `undefined` if GNU has no name for them. */
export function meetTypes(a: ValueType, b: ValueType): ValueType | undefined {
  return NAMED.has(a & b) ? a & b : undefined;
}

/** The wider of two types if one holds the other, and else one that holds both. */
export function joinTypes(a: ValueType, b: ValueType): ValueType {
  return NAMED.has(a | b) ? a | b : OBJECT;
}

/** The type with nil added. */
export function orNil(type: ValueType): ValueType {
  return joinTypes(type, NIL);
}
