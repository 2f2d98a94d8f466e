// KDE's i18n: %1, %2 and so on. One number may be left out, for the count of a plural message.
import { ANY, type Arguments } from '../arguments.js';
import { compareKeys, missingKeys } from '../compare.js';
import type { Comparison, Language } from '../language.js';
import { wrapNumber, type Scanner } from '../scanner.js';

const NUMBER = /[1-9]\d*/y;

function parse(scanner: Scanner): Arguments {
  const args = new Map(scanner.matchDirectives('%', NUMBER).map((digits) => [wrapNumber(digits), ANY]));
  const tooHigh = [...args.keys()].find((number) => number > args.size + 1);
  if (tooHigh !== undefined)
    scanner.reject(`the string uses argument ${tooHigh} but ignores more than one before it`);
  return args;
}

function compare(source: Arguments, translation: Arguments, comparison: Comparison): string | undefined {
  const difference = compareKeys(source, translation, comparison);
  const [first, second] = missingKeys(source, translation);
  if (difference !== undefined || second === undefined) return difference;
  return `a format specification for arguments ${first} and ${second} doesn't exist in ${comparison.translation}, but only one argument may be ignored`;
}

export const kde: Language<Arguments> = { title: 'KDE', parse, compare };
