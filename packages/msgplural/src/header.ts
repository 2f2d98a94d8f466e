import { createPluralRule, findPluralAttributes, parseNplurals, type PluralRule } from '@msgkit/plural';

/** What a header says about plurals, as a program's gettext would read it. */
export type Declaration =
  | { readonly kind: 'missing' | 'placeholder' }
  | { readonly kind: 'invalid'; readonly reason: string }
  | { readonly kind: 'rule'; readonly rule: PluralRule };

const RULE_LINE = /^\s*plural[-_ ]?forms?\s*:|\bnplurals\s*=|\bplural\s*=/i;
/** What a stray `\n` cut off from the rule. */
const CONTINUATION = /^(?:\s*plural\s*=)?[\sn\d()?:<>=!&|%;]+$/i;

export function readDeclaration(header: string): Declaration {
  const { nplurals, plural } = findPluralAttributes(header);
  const invalid = (reason: string): Declaration => ({ kind: 'invalid', reason });
  if (nplurals === undefined && plural === undefined && !/^plural-forms:[ \t]*\S/im.test(header))
    return { kind: 'missing' };
  if (nplurals?.trim() === 'INTEGER' && plural?.trim() === 'EXPRESSION') return { kind: 'placeholder' };
  if (nplurals === undefined) return invalid('it lacks "nplurals=", in small letters and without spaces');
  if (plural === undefined) return invalid('it lacks "plural=", in small letters and without spaces');
  const count = parseNplurals(nplurals);
  if (!count) return invalid(`nplurals must be a number from 1 up, not ${JSON.stringify(nplurals)}`);
  try {
    return { kind: 'rule', rule: createPluralRule(count, plural) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return invalid(error.message);
  }
}

/** The lines of a header, each with its newline. */
export function headerLines(header: string): string[] {
  return header.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The lines that hold the rule that gettext reads, or else an attempt at one. Without either, the header's end. */
function locateRule(lines: readonly string[]): [start: number, end: number] {
  const read = lines.findIndex((line) => /nplurals=|plural=/.test(line));
  const start = read >= 0 ? read : lines.findIndex((line) => RULE_LINE.test(line));
  if (start < 0) return [lines.length, lines.length];
  let end = start + 1;
  while (CONTINUATION.test(lines[end] ?? '') && lines[end]?.trim()) end++;
  return [start, end];
}

/** The expression that the author of a header meant, despite odd spaces, capitals, line breaks or lost parentheses. */
export function intendedExpression(header: string): string | undefined {
  const lines = headerLines(header);
  const text = lines
    .slice(...locateRule(lines))
    .join('')
    .toLowerCase()
    .replaceAll(/\s+/g, ' ');
  const expression = /\bplurals?\s*=([^;]*)/.exec(text)?.[1]?.trim();
  if (expression === undefined) return undefined;
  const unclosed = expression.split('(').length - expression.split(')').length;
  return '('.repeat(Math.max(-unclosed, 0)) + expression + ')'.repeat(Math.max(unclosed, 0));
}

/** A header with its rule, however mangled, replaced by a Plural-Forms field. */
export function replaceRule(header: string, pluralForms: string): string {
  const lines = headerLines(header);
  const [start, end] = locateRule(lines);
  const before = lines
    .slice(0, start)
    .join('')
    .replace(/[^\n]$/, '$&\n');
  return `${before}Plural-Forms: ${pluralForms}\n${lines.slice(end).join('')}`;
}
