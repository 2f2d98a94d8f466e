// The tree of a POSIX regular expression, and its spelling as a JavaScript one for the `u` and `s` flags.

export type Expression =
  /** One character, or a condition on the place between two, in JavaScript's syntax. */
  | { readonly kind: 'character' | 'anchor'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Expression[] }
  | { readonly kind: 'group'; readonly number: number; readonly body: Expression }
  | { readonly kind: 'repeat'; readonly min: number; readonly max: number; readonly body: Expression }
  | { readonly kind: 'reference'; readonly number: number };

/** Thrown for a pattern that cannot be read. The message gives the cause. */
export class PatternError extends Error {}

/** A character that stands for itself, inside brackets or outside. */
export function escapeCharacter(character: string): string {
  return /\w/.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

export function literal(character: string): Expression {
  return { kind: 'character', source: escapeCharacter(character) };
}

/** Whether an expression, or any within it, passes a test. */
export function contains(expression: Expression, test: (part: Expression) => boolean): boolean {
  if (test(expression)) return true;
  if ('items' in expression) return expression.items.some((item) => contains(item, test));
  return 'body' in expression && contains(expression.body, test);
}

export function toSource(expression: Expression): string {
  switch (expression.kind) {
    case 'character':
    case 'anchor':
      return expression.source;
    case 'sequence':
      return expression.items.map(toSource).join('');
    case 'choice':
      return expression.items.map(toSource).join('|');
    case 'group':
      return `(${toSource(expression.body)})`;
    case 'repeat':
      return `(?:${toSource(expression.body)}){${expression.min},${expression.max === Infinity ? '' : expression.max}}`;
    case 'reference':
      return `(?:\\${expression.number})`;
  }
}
