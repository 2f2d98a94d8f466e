import type { Node } from '@babel/types';

/** An expression without the type syntax around it, which does not change its value. */
function withoutTypes(node: Node): Node {
  let inner = node;
  while (
    inner.type === 'TSAsExpression' ||
    inner.type === 'TSSatisfiesExpression' ||
    inner.type === 'TSNonNullExpression' ||
    inner.type === 'TSTypeAssertion' ||
    inner.type === 'TypeCastExpression'
  )
    inner = inner.expression;
  return inner;
}

function literalValue(node: Node): string | undefined {
  if (node.type === 'StringLiteral' || node.type === 'DirectiveLiteral') return node.value;
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The value of a string, of a template literal without substitutions, or of a sum of those. */
export function constantString(node: Node): string | undefined {
  let value = '';
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const part = withoutTypes(next);
    if (part.type === 'BinaryExpression' && part.operator === '+') {
      pending.push(part.left, part.right);
      continue;
    }
    const text = literalValue(part);
    if (text === undefined) return undefined;
    value = text + value;
  }
  return value.toWellFormed();
}

/** Why an argument gives no message, in words that follow "is". */
export function describeNonConstant(node: Node): string {
  const { type } = withoutTypes(node);
  if (type === 'TemplateLiteral') return 'a template literal with a substitution';
  return type === 'BinaryExpression' ? 'put together at run time' : 'not a string literal';
}

/** The name of what is called: `gettext` in `gettext(...)`, `i18n.gettext(...)` and `(0, i18n.gettext)(...)`. */
export function calleeName(node: Node): string | undefined {
  const callee = withoutTypes(node);
  if (callee.type === 'Identifier') return callee.name;
  if (callee.type === 'PrivateName') return callee.id.name;
  if (callee.type === 'SequenceExpression') return calleeName(callee.expressions.at(-1) ?? callee);
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') return undefined;
  return callee.computed ? constantString(callee.property) : calleeName(callee.property);
}

/** The whole name of a method, such as `i18n.t`, which a keyword can also be. */
export function qualifiedName(node: Node): string | undefined {
  const parts: (string | undefined)[] = [];
  let part = withoutTypes(node);
  for (
    ;
    part.type === 'MemberExpression' || part.type === 'OptionalMemberExpression';
    part = withoutTypes(part.object)
  )
    parts.push(calleeName(part));
  parts.push(part.type === 'ThisExpression' ? 'this' : calleeName(part));
  return parts.includes(undefined) ? undefined : parts.reverse().join('.');
}
