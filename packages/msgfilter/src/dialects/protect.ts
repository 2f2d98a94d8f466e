import type { FormatName } from '@msgkit/catalog-core';
import { findDirectives } from '@msgkit/format-strings';
import { MASK, type Span } from './mask.js';
import { protectedSyntax } from './protected-syntax.js';

const ICU_CHOICE = /\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,/;

/** Every protected stretch has one of these, and most messages have none. */
const SIGN_OF_SYNTAX = new RegExp(`[\`<&[\\]\\\\{%$@_/=(\x1b${MASK}-]|[.:]\\S`);

let syntax: RegExp | undefined;
let syntaxWithoutBraces: RegExp | undefined;

/** The text with each directive overwritten by masks, so that offsets stay. */
function maskDirectives(text: string, formats: readonly FormatName[]): string {
  let masked = text;
  for (const format of formats) {
    let done = '';
    for (const { start, end } of findDirectives(format, text, true))
      done = (done + masked.slice(done.length, start)).padEnd(end, MASK);
    masked = done + masked.slice(done.length);
  }
  return masked;
}

/** In ICU's `{n, plural, one {# color} other {# colors}}`, syntax and prose take turns with each level of braces. */
function maskIcuSyntax(text: string): string {
  let depth = 0;
  return text.replace(/[{}]|[^{}]+/g, (part) => {
    if (part === '{') depth++;
    else if (part === '}') depth = Math.max(0, depth - 1);
    else if (depth % 2 === 0) return part;
    return MASK.repeat(part.length);
  });
}

/** The stretches of a translation that are not prose: directives, placeholders, markup, addresses and code. */
export function protectedSpans(text: string, formats: readonly FormatName[]): Span[] {
  const masked = maskDirectives(text, formats);
  if (!SIGN_OF_SYNTAX.test(masked)) return [];
  const isIcu = ICU_CHOICE.test(text);
  const pattern = isIcu
    ? (syntaxWithoutBraces ??= protectedSyntax(false))
    : (syntax ??= protectedSyntax(true));
  const subject = isIcu ? maskIcuSyntax(masked) : masked;
  const spans: Span[] = [];
  // matchAll would copy this large pattern for each text.
  for (let match = pattern.exec(subject); match; match = pattern.exec(subject))
    spans.push({ start: match.index, end: pattern.lastIndex });
  return spans;
}
