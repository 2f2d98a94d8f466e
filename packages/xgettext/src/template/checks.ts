import { describeMessage, isHeader, messagePlace, type Diagnostic } from '@msgkit/catalog-core';
import { SYNTAX_CHECKS, type ExtractOptions, type SyntaxCheck } from '../options.js';
import type { Entry } from './entry.js';

/** Gives a complaint for each fault in a text. */
type Check = (text: string, doubleSpace: boolean) => string[];

/** The sentences of a text, each without the closing brackets, quotes and spaces after its last stop. */
function sentences(text: string, doubleSpace: boolean): string[] {
  const gap = doubleSpace ? '(?:[ \\u00a0]{2}|[ \\u00a0]?[\\t\\n]|[ \\u00a0]?$)' : '(?:[ \\u00a0\\t\\n]|$)';
  return text.split(new RegExp(`(?<=[.?!…])[\\]"'”’)}]*${gap}`));
}

function findAsciiEllipses(text: string, doubleSpace: boolean): string[] {
  return sentences(text, doubleSpace)
    .filter((sentence) => sentence.endsWith('...'))
    .map(() => "ASCII ellipsis ('...') instead of Unicode");
}

function findSpacedEllipses(text: string, doubleSpace: boolean): string[] {
  return sentences(text, doubleSpace)
    .filter((sentence) => /\s(?:\.\.\.|…)$/.test(sentence))
    .map(() => 'space before ellipsis');
}

/** An apostrophe opens a quotation only after a space, and closes one only before a space or the end. */
const QUOTATION = /"[^"]*"|`[^`']+'|(?<=^|[ \n])'[^' ][^']*'(?=[ \n]|$)/g;

function findAsciiQuotes(text: string): string[] {
  return (text.match(QUOTATION) ?? [])
    .filter((quotation) => quotation !== '""')
    .map(
      (quotation) => `ASCII ${quotation.startsWith('"') ? 'double' : 'single'} quote used instead of Unicode`,
    );
}

/** A list is two items with the same bullet and indentation, with only blank lines and deeper items between them. */
function findAsciiBullets(text: string): string[] {
  let open: { depth: number; bullet: string }[] = [];
  for (const line of text.split('\n').filter((part) => part.trim() !== '')) {
    const [, indentation = '', bullet] = /^(\s*)([*-]) /.exec(line) ?? [];
    const depth = indentation.length;
    if (open.some((item) => item.depth === depth && item.bullet === bullet))
      return [`ASCII bullet ('${bullet}') instead of Unicode`];
    open = bullet === undefined ? [] : [...open.filter((item) => item.depth < depth), { depth, bullet }];
  }
  return [];
}

const CHECKS: Readonly<Record<SyntaxCheck, Check>> = {
  'ellipsis-unicode': findAsciiEllipses,
  'space-ellipsis': findSpacedEllipses,
  'quote-unicode': findAsciiQuotes,
  'bullet-unicode': findAsciiBullets,
};

/** The errors of the checks that the options or the message's own comments ask for. Messages of PO inputs are exempt. */
export function checkWording({ base, checks, inSource }: Entry, options: ExtractOptions): Diagnostic[] {
  if (!inSource || isHeader(base) || (!checks && !options.checks?.length)) return [];
  const texts = base.msgidPlural === undefined ? [base.msgid] : [base.msgid, base.msgidPlural];
  return SYNTAX_CHECKS.filter((code) => checks?.get(code) ?? options.checks?.includes(code)).flatMap((code) =>
    texts
      .flatMap((text) => CHECKS[code](text, options.doubleSpaceEndsSentence ?? false))
      .map((fault) => ({
        ...messagePlace(base),
        code,
        severity: 'error',
        message: `${fault} in ${describeMessage(base)}`,
      })),
  );
}
