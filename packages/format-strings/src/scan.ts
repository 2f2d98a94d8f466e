import type { FormatName } from '@msgkit/catalog-core';
import { parseSystemDependent, type SystemDependentSpan } from './languages/c.js';
import { operandOf, python } from './languages/python.js';
import type { Language } from './language.js';
import { languageOf } from './registry.js';
import { InvalidFormat, Scanner, TooComplex, type DirectiveSpan } from './scanner.js';

/** What came of reading a string: its signature, or the reason why it is no format string. */
export type Scan<Signature> = { readonly scanner: Scanner } & (
  | { readonly valid: true; readonly signature: Signature }
  | { readonly valid: false; readonly reason: string; readonly tooComplex: boolean }
);

export function scan<Signature>(
  language: Pick<Language<Signature>, 'parse'>,
  text: string,
  translated: boolean,
): Scan<Signature> {
  const scanner = new Scanner(text, translated);
  try {
    return { scanner, valid: true, signature: language.parse(scanner) };
  } catch (error) {
    const tooComplex = error instanceof TooComplex;
    if (!tooComplex && !(error instanceof InvalidFormat)) throw error;
    return { scanner, valid: false, reason: error.message, tooComplex };
  }
}

/**
 * The directives where they really stand, in order, up to and including the first invalid one.
 * `translated` is true for a msgstr.
 */
export function findDirectives(
  format: FormatName,
  text: string,
  translated: boolean,
): readonly DirectiveSpan[] {
  return scan(languageOf(format), text, translated).scanner.spans;
}

/**
 * The stretches inside which GNU's writer breaks no line. All are valid: it does break inside an invalid directive.
 * They are the directives, except in python-brace, where GNU misplaces them.
 */
export function directiveSpans(
  format: FormatName,
  text: string,
  translated: boolean,
): readonly DirectiveSpan[] {
  const language = languageOf(format);
  const { scanner } = scan(language, text, translated);
  return language.unbreakable?.(scanner) ?? scanner.spans.filter(({ valid }) => valid);
}

/** A quick test that every offset inside one of the `directiveSpans` passes. */
export function mayBeInsideDirective(format: FormatName, text: string, offset: number): boolean {
  const { unfinished } = languageOf(format);
  if (!unfinished) return true;
  unfinished.lastIndex = offset;
  return unfinished.test(text);
}

const MAY_DEPEND = /<PRI|%[-+ #'\d$]*I/;
const NONE: readonly never[] = [];

/** Where `<PRIu64>` and the like, and `I` flags, stand in a C or Objective C format string. An invalid one has none. */
export function systemDependentSpans(text: string, translated: boolean): readonly SystemDependentSpan[] {
  if (!MAY_DEPEND.test(text)) return NONE;
  const result = scan({ parse: parseSystemDependent }, text, translated);
  return result.valid ? result.signature : [];
}

/** What an extractor needs to decide whether a source string is a format string. */
export interface FormatGuess {
  readonly valid: boolean;
  /** How many directives a valid string has, `%%` included. */
  readonly directives: number;
  /** Whether the string is valid, but more likely by chance than by design. */
  readonly unlikely: boolean;
  /** Why the string is invalid. */
  readonly reason?: string | undefined;
}

/** Reads a source string in one language. xgettext flags it if it is valid, has directives, and is not unlikely. */
export function guessFormat(format: FormatName, text: string): FormatGuess {
  const result = scan(languageOf(format), text, false);
  if (!result.valid) return { valid: false, directives: 0, unlikely: false, reason: result.reason };
  return { valid: true, directives: result.scanner.directives, unlikely: result.scanner.unlikely };
}

/** How many unnamed arguments a Python format string takes. A translator cannot reorder them. */
export function countUnnamedPythonArguments(text: string): number {
  const result = scan(python, text, false);
  return result.valid && operandOf(result.signature) === 'tuple' ? result.signature.size : 0;
}
