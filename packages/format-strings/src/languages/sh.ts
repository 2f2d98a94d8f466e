// Shell variables as envsubst replaces them: $name and ${name}.
import { ANY, collectArguments, type ArgumentCollector, type Arguments } from '../arguments.js';
import { compareKeys } from '../compare.js';
import type { Language } from '../language.js';
import { isOneOf, type Scanner } from '../scanner.js';

const NAME = /[A-Za-z_]\w*/y;

function readDirective(scanner: Scanner, args: ArgumentCollector): void {
  const braced = scanner.accept('{');
  const name = scanner.match(NAME) || scanner.unexpected('the start of a plain ASCII shell variable name');
  if (braced && isOneOf(scanner.peek(), '-=+?:')) {
    scanner.reject('complex shell brace syntax is unsupported, for security reasons');
  }
  if (braced && !scanner.accept('}')) scanner.unexpected('part of a plain ASCII shell variable name');
  args.use(name, ANY);
}

export const sh: Language<Arguments> = {
  title: 'Shell',
  parse: (scanner) => collectArguments(scanner, '$', readDirective).finish(),
  compare: compareKeys,
};
