import type { Dialect } from '../dialect.js';

// Swiss pairs are matched too, or the text between «two» «quotations» would pass for a German »one«.
const DOUBLE_QUOTATION = /«[^«»]*»|»(?!\s)[^«»]*«|„[^„“”]*[“”]|„[^„"]*"|“[^„“”]*”/g;
const SINGLE_QUOTATION = /‹[^‹›]*›|›(?!\s)[^‹›]*‹|‚[^‚‘]*‘|‚[^‚’]*’/g;

function requote(text: string, quotation: RegExp, open: string, close: string): string {
  return text.replace(
    quotation,
    (found) => open + requote(found.slice(1, -1), quotation, open, close) + close,
  );
}

function swissQuotes(text: string): string {
  const paired = requote(requote(text, DOUBLE_QUOTATION, '«', '»'), SINGLE_QUOTATION, '‹', '›');
  // What is left is the outer pair of nested quotations, or half of a pair that spans two messages.
  return paired.replaceAll('„', '«').replace(/(?<=\S)“(?!\p{L})/gu, '»');
}

function withoutSharpS(text: string): string {
  return text.replace(/ẞ|(?<=\p{Lu}{2})ß(?!\p{Ll})|(?<=\p{Lu})ß(?=\p{Lu})/gu, 'SS').replaceAll('ß', 'ss');
}

export function swissGerman(): Dialect {
  return { language: 'de_CH', concerns: /[ßẞ„“‚»›]/, convert: (prose) => swissQuotes(withoutSharpS(prose)) };
}
