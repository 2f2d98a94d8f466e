import type { FormatName } from '@msgkit/catalog-core';
import { findDirectives } from '@msgkit/format-strings';
import { MASK, type Span } from './mask.js';
import { protectedSyntax } from './protected-syntax.js';

const ICU_CHOICE = /\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,/;

/** Anything to protect besides a directive has one of these, and most messages have none. */
const SIGN_OF_SYNTAX = /[`<&[\]\\{%$@_/=(\x1b-]|[.:]\S/;
const MASK_RUN = new RegExp(`${MASK}+`, 'g');

let syntax: RegExp | undefined;
let syntaxWithoutBraces: RegExp | undefined;

/** The directives of a text in each of its flagged formats. */
export function directivesOf(text: string, formats: readonly FormatName[]): readonly Span[] {
  const [format, other] = formats;
  if (format === undefined) return [];
  if (other === undefined) return findDirectives(format, text, true);
  return formats.flatMap((each) => findDirectives(each, text, true)).sort((a, b) => a.start - b.start);
}

/** The text with each directive overwritten by masks, so that offsets stay. */
function maskDirectives(text: string, directives: readonly Span[]): string {
  let masked = '';
  for (const { start, end } of directives)
    masked = (masked + text.slice(masked.length, start)).padEnd(Math.min(end, text.length), MASK);
  return masked + text.slice(masked.length);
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

function patternFor(masked: string, isIcu: boolean): RegExp {
  if (isIcu) return (syntaxWithoutBraces ??= protectedSyntax(false));
  return SIGN_OF_SYNTAX.test(masked) ? (syntax ??= protectedSyntax(true)) : MASK_RUN;
}

/** The stretches of a translation that are not prose: its `directives`, placeholders, markup, addresses and code. */
export function protectedSpans(text: string, directives: readonly Span[]): Span[] {
  const isIcu = ICU_CHOICE.test(text);
  const subject = maskDirectives(isIcu ? maskIcuSyntax(text) : text, directives);
  const pattern = patternFor(subject, isIcu);
  const spans: Span[] = [];
  // matchAll would copy this large pattern for each text.
  for (let match = pattern.exec(subject); match; match = pattern.exec(subject))
    spans.push({ start: match.index, end: pattern.lastIndex });
  return spans;
}
