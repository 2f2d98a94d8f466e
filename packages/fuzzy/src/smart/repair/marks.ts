import { QUOTES } from './tokens.js';

const FINAL_MARKS = '.:;,!?…。．：；，、！？؟؛،।։።\u037e';
const SPACES = ' \u00a0\u202f';

/** The punctuation that ends a text, with any space before it. A text of punctuation alone has none. */
export function endingOf(text: string): string {
  let start = text.length;
  while (start > 0 && FINAL_MARKS.includes(text[start - 1]!)) start--;
  if (start === text.length) return '';
  // The semicolon of an entity is no punctuation.
  if (text[start] === ';' && /&#?\w+$/.test(text.slice(Math.max(0, start - 10), start))) start++;
  while (start > 0 && start < text.length && SPACES.includes(text[start - 1]!)) start--;
  return start === 0 ? '' : text.slice(start);
}

export function withoutEnding(text: string): string {
  return text.slice(0, text.length - endingOf(text).length);
}

/** An opening and a closing quote, each with any space on its inner side. */
export type QuotePair = readonly [open: string, close: string];

export interface Quotation {
  readonly pair: QuotePair;
  readonly start: number;
  readonly end: number;
}

/** An apostrophe stands between letters, and so neither opens nor closes. */
const QUOTATION = new RegExp(
  `(«[${SPACES}]|[${QUOTES.replace(/['’]/g, '')}]|(?<![\\wÀ-ӿ])['’])[^${QUOTES}\\s](?:[^${QUOTES}]|(?<=\\w)['’](?=\\w)){0,200}?([${SPACES}]»|[${QUOTES}])`,
  'g',
);

export function quotationsOf(text: string): Quotation[] {
  const quotations: Quotation[] = [];
  for (let match = QUOTATION.exec(text); match; match = QUOTATION.exec(text))
    quotations.push({ pair: [match[1]!, match[2]!], start: match.index, end: QUOTATION.lastIndex });
  return quotations;
}
