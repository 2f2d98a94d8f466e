// The part of C that Plural-Forms allows, compiled to closures by precedence climbing. Values are C's
// `unsigned long`, which needs BigInt: `n - 1` is 2^64 - 1 for zero. The runtime bundles this file, so keep it small.

/** Maps a number to the index of its form. Throws a `RangeError` on a division by zero. */
export type PluralExpression = (n: bigint) => bigint;

/** Gets its right operand unevaluated, so that `&&` and `||` can skip it. */
type Operator = (left: bigint, right: PluralExpression, n: bigint) => bigint | boolean;

/** Far beyond any language's rule, and far short of the stack. */
const MAX_DEPTH = 200;

/** From the loosest binding to the tightest. */
const OPERATORS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': (a, b, n) => a > 0n || b(n) > 0n },
  { '&&': (a, b, n) => a > 0n && b(n) > 0n },
  { '==': (a, b, n) => a === b(n), '!=': (a, b, n) => a !== b(n) },
  {
    '<': (a, b, n) => a < b(n),
    '>': (a, b, n) => a > b(n),
    '<=': (a, b, n) => a <= b(n),
    '>=': (a, b, n) => a >= b(n),
  },
  { '+': (a, b, n) => a + b(n), '-': (a, b, n) => a - b(n) },
  { '*': (a, b, n) => a * b(n), '/': (a, b, n) => a / b(n), '%': (a, b, n) => a % b(n) },
];

/** What C makes of a value when it stores it in an `unsigned long`. */
export function toUnsigned(value: bigint | boolean | number | string): bigint {
  return BigInt.asUintN(64, BigInt(value));
}

/** Compiles an expression such as `n != 1`, without `eval`. Throws a `SyntaxError` that says what is wrong. */
export function compileExpression(source: string): PluralExpression {
  // Only spaces and tabs are blank: GNU refuses a carriage return. A leading zero does not make a number octal.
  const tokens = source.match(/\d+|[=!<>]=|&&|\|\||[^ \t]/gu) ?? [];
  let at = 0;

  function refuse(expected: string): never {
    throw new SyntaxError(`expected ${expected} but found ${JSON.stringify(tokens[at]) ?? 'the end'}`);
  }

  function accept(token: string): boolean {
    if (tokens[at] !== token) return false;
    at++;
    return true;
  }

  function operand(depth: number): PluralExpression {
    if (depth > MAX_DEPTH) throw new SyntaxError(`nested more than ${MAX_DEPTH} deep`);
    if (accept('n')) return (n) => n;
    if (accept('!')) {
      const negated = operand(depth + 1);
      return (n) => (negated(n) ? 0n : 1n);
    }
    if (accept('(')) {
      const inner = conditional(depth + 1);
      return accept(')') ? inner : refuse('")"');
    }
    const token = tokens[at] ?? '';
    if (!/^\d/.test(token)) refuse('n, a number or "("');
    at++;
    const value = toUnsigned(token);
    return () => value;
  }

  function binary(level: number, depth: number): PluralExpression {
    const operators = OPERATORS[level];
    if (!operators) return operand(depth);
    const first = binary(level + 1, depth);
    // A chain is a list and not a tree, so that its length costs no stack.
    const rest: [Operator, PluralExpression][] = [];
    for (let operator; (operator = operators[tokens[at] ?? '']);) {
      at++;
      rest.push([operator, binary(level + 1, depth)]);
    }
    if (rest.length === 0) return first;
    return (n) => rest.reduce((left, step) => toUnsigned(step[0](left, step[1], n)), first(n));
  }

  function conditional(depth: number): PluralExpression {
    const condition = binary(0, depth);
    if (!accept('?')) return condition;
    const whenTrue = conditional(depth + 1);
    const whenFalse = accept(':') ? conditional(depth + 1) : refuse('":"');
    return (n) => (condition(n) ? whenTrue(n) : whenFalse(n));
  }

  const expression = conditional(0);
  return at < tokens.length ? refuse('an operator') : expression;
}
