import { parsePluralForms, toUnsigned } from '@msgkit/plural';

/** Java keeps truth values and numbers apart where C does not, so each part of a rule is written both ways. */
interface Term {
  readonly asNumber: string;
  readonly asTruth: string;
}

/** From the loosest binding to the tightest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%']];
const DEFAULT_RULE = 'n != 1';

function numeric(code: string): Term {
  return { asNumber: code, asTruth: `(${code} != 0)` };
}

function logical(code: string): Term {
  return { asNumber: `(${code} ? 1 : 0)`, asTruth: code };
}

function combine(left: Term, operator: string, right: Term): Term {
  if (operator === '||' || operator === '&&')
    return logical(`(${left.asTruth} ${operator} ${right.asTruth})`);
  const code = `(${left.asNumber} ${operator} ${right.asNumber})`;
  return /[<=>]/.test(operator) ? logical(code) : numeric(code);
}

function constant(digits: string): Term {
  const value = toUnsigned(digits);
  return { asNumber: String(value), asTruth: String(value !== 0n) };
}

/** The header's plural rule as a Java expression in `n`. Without a valid rule it is English's, as at run time. */
export function pluralInJava(header: string): string {
  // The rule has been parsed, so its tokens are in order and its depth is bounded.
  const expression = parsePluralForms(header)?.expression ?? DEFAULT_RULE;
  const tokens = (expression.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? []).reverse();

  function operand(): Term {
    const token = tokens.pop() ?? '';
    if (token === 'n') return numeric('n');
    if (token === '!') return logical(`(!${operand().asTruth})`);
    if (token !== '(') return constant(token);
    const inner = conditional();
    tokens.pop();
    return inner;
  }

  function binary(level: number): Term {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let term = binary(level + 1);
    while (operators.includes(tokens.at(-1) ?? ''))
      term = combine(term, tokens.pop() ?? '', binary(level + 1));
    return term;
  }

  function conditional(): Term {
    const condition = binary(0);
    if (tokens.at(-1) !== '?') return condition;
    tokens.pop();
    const whenTrue = conditional();
    tokens.pop();
    return numeric(`(${condition.asTruth} ? ${whenTrue.asNumber} : ${conditional().asNumber})`);
  }

  return conditional().asNumber;
}
