// Smalltalk's bindWith: and YCP's sformat, which are alike: %1 to %9, and %%.
import { ANY, collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareKeys } from '../compare.js';
import type { Language } from '../language.js';
import type { Scanner } from '../scanner.js';

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  if (scanner.accept('%')) return;
  args.use(Number(scanner.accept('123456789') || scanner.unexpected('a digit between 1 and 9')), ANY);
}

export const smalltalk: Language<Arguments> = {
  title: 'Smalltalk',
  parse: (scanner) => collectArguments(scanner, '%', readDirective).finish(),
  compare: compareKeys,
};

export const ycp: Language<Arguments> = { ...smalltalk, title: 'YCP' };
