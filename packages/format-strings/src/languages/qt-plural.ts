// The count of QObject::tr: %n or %Ln, any number of times. Any other percent sign is plain text.
import { compareCounts } from '../compare.js';
import type { Language } from '../language.js';

const COUNT = /L?n/y;

export const qtPlural: Language<number> = {
  title: 'Qt plural',
  parse: (scanner) => Math.min(scanner.matchDirectives('%', COUNT).length, 1),
  compare: compareCounts,
};
