// libintl-perl's __x: {name}. Any other brace is plain text.
import { ANY, type Arguments } from '../arguments.js';
import { describeOmission, missingKeys } from '../compare.js';
import type { Language } from '../language.js';
import type { Scanner } from '../scanner.js';

const NAME = /[A-Za-z_]\w*\}/y;

function parse(scanner: Scanner): Arguments {
  return new Map(scanner.matchDirectives('{', NAME).map((name) => [name.slice(0, -1), ANY]));
}

export const perlBrace: Language<Arguments> = {
  title: 'Perl brace',
  parse,
  // A name that the program does not pass stays in the text, so only an omission is a fault.
  compare(source, translation, comparison) {
    const [omitted] = missingKeys(source, translation);
    return comparison.strict && omitted !== undefined ? describeOmission(omitted, comparison) : undefined;
  },
};
