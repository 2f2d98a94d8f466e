import { PendingComments } from '../core/comments.js';
import { indexFlags, parseFlag } from '../core/flags.js';
import { parseKeywords } from '../core/keywords.js';
import type { Language } from '../core/language.js';
import type { Argument, Literal, Scan } from '../core/scan.js';

/** Reads a string as code in another language. All that is found has the place and the comments of the string. */
export function scanEmbedded(language: Language, code: Literal, outer: Scan): void {
  const placed = ({ literal: { text }, formats }: Argument): Argument => ({
    literal: { ...code, text },
    formats,
  });
  language.scan(code.text, {
    file: code.file,
    keywords: parseKeywords(language.keywords),
    flags: indexFlags(language.flags.map(parseFlag), language.formats),
    names: undefined,
    extractAll: false,
    comments: new PendingComments(),
    found: ({ msgid, plural, ...rest }) =>
      outer.found({ ...rest, msgid: placed(msgid), plural: plural && placed(plural) }),
    warn: (warning) => outer.warn({ ...warning, line: code.line }),
  });
}
