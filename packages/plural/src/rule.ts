import { compileExpression, type PluralExpression } from './expression.js';

/** A Plural-Forms header, compiled. */
export interface PluralRule {
  /** How many forms a plural message has. */
  readonly nplurals: number;
  /** The C expression as it was written. */
  readonly expression: string;
  /** Maps a number to the index of its form. Throws a `RangeError` on a division by zero. */
  readonly evaluate: PluralExpression;
}

/** The text of the two attributes of Plural-Forms, where a header has them. */
export interface PluralAttributes {
  readonly nplurals: string | undefined;
  readonly plural: string | undefined;
}

/**
 * Finds the attributes as GNU and glibc do: anywhere in the header's text, so the field's name and its letter case
 * do not matter, and each up to a semicolon or the end of the line. No space may stand before the `=`.
 */
export function findPluralAttributes(header: string): PluralAttributes {
  return {
    nplurals: /nplurals=[\t-\r ]*([^;\n]*)/.exec(header)?.[1],
    plural: /plural=([^;\n]*)/.exec(header)?.[1],
  };
}

/** The number that an `nplurals` attribute starts with. GNU ignores what follows the digits. */
export function parseNplurals(text: string): number | undefined {
  return /^\d/.test(text) ? parseInt(text, 10) : undefined;
}

/** Throws a `SyntaxError` if the expression has one. */
export function createPluralRule(nplurals: number, expression: string): PluralRule {
  return { nplurals, expression: expression.trim(), evaluate: compileExpression(expression) };
}

/**
 * The rule in a header's text or in the value of its Plural-Forms field, such as `nplurals=2; plural=n != 1;`.
 * Returns nothing if there is no rule, or one with a syntax error.
 */
export function parsePluralForms(header: string): PluralRule | undefined {
  const { nplurals = '', plural = '' } = findPluralAttributes(header);
  const count = parseNplurals(nplurals);
  try {
    return count === undefined ? undefined : createPluralRule(count, plural);
  } catch {
    return undefined;
  }
}

/** Far more forms than any language has. A header that asks for more is mistaken, and gets no more. */
const MAX_FORMS = 1000;

/** How many forms to give a plural message: two without a rule, and never so few that a translation has no place. */
export function formCountOf(rule: PluralRule | undefined): number {
  return Math.min(Math.max(rule?.nplurals ?? 2, 1), MAX_FORMS);
}

/** A rule as the value of a Plural-Forms field. */
export function formatPluralForms({ nplurals, expression }: Omit<PluralRule, 'evaluate'>): string {
  return `nplurals=${nplurals}; plural=${expression};`;
}
