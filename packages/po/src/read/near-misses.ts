// What to tell someone whose file is almost a catalog.
import type { Finding } from './problems.js';

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/;
// As escapes, these keep every command's bundle in ASCII, which loads faster: “ ” „ ‟ « » ‘ ’ ‚ ＂
const TYPOGRAPHIC_QUOTE = /[\u201c-\u201f\xab\xbb\u2018-\u201a\uff02]/;

function typographicQuote(quote: string): Finding {
  return {
    code: 'typographic-quote',
    message: `a string must be enclosed in straight quotes, not the typographic quote ${quote}`,
    fix: `replace ${quote} with "`,
  };
}

/** Explains text that is no keyword, string or comment. `rest` runs from there to the end of its line. */
export function explainStrayText(rest: string, followsString: boolean): Finding {
  if (CONFLICT_MARKER.test(rest)) {
    return {
      code: 'conflict-marker',
      message: `unresolved git merge conflict marker ${rest.slice(0, 7)}`,
      fix: 'resolve the conflict: keep the lines of one side and delete the markers',
    };
  }
  if (followsString && rest.includes('"')) {
    return {
      code: 'unescaped-quote',
      message: 'syntax error: text after the end of a string, probably from an unescaped quote',
      fix: 'write a quote inside a string as \\"',
    };
  }
  if (TYPOGRAPHIC_QUOTE.test(rest.charAt(0))) return typographicQuote(rest.charAt(0));

  const word = /^[a-z_$][\w$]{0,39}/i.exec(rest)?.[0];
  return {
    code: word ? 'unknown-keyword' : 'unexpected-character',
    message: `syntax error: ${word ? `keyword "${word}" unknown` : `unexpected character ${describeCharacter(rest)}`}`,
    fix: 'a line holds msgctxt, msgid, msgid_plural, msgstr or a string in double quotes; a comment starts with #',
  };
}

function describeCharacter(text: string): string {
  const codePoint = text.codePointAt(0) ?? 0;
  if (codePoint > 0x20 && codePoint < 0x7f) return JSON.stringify(text.charAt(0));
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Explains a string that its line does not close. `content` is what follows the opening quote. */
export function explainOpenString(content: string): Finding {
  const last = content.trimEnd().slice(-1);
  if (TYPOGRAPHIC_QUOTE.test(last)) return typographicQuote(last);
  return {
    code: 'unterminated-string',
    message: 'end-of-line within string: the closing quote is missing',
    fix: content.trimEnd().endsWith('\\"')
      ? 'the last quote is escaped; write a final backslash as \\\\'
      : 'close the string with " on this line, and write a quote inside it as \\"',
  };
}

/** Explains a comment that follows a string on its line and ends in a quote, as in `"Press "#" to go on"`. */
export const QUOTE_BEFORE_COMMENT: Finding = {
  code: 'unescaped-quote',
  message: 'the string ends before this #, and the rest of the line counts as a comment',
  fix: 'write a quote inside a string as \\"',
};

export function explainBadEscape(character: string): Finding {
  return {
    code: 'invalid-escape',
    message: `invalid control sequence: \\${character} is not an escape`,
    fix: `write a backslash as \\\\${/['?]/.test(character) ? `, or ${character} without one` : ''}`,
  };
}

const OTHER_KINDS: readonly (readonly [start: RegExp, kind: string, fix: string])[] = [
  [/^(?:\xde\x12\x04\x95|\x95\x04\x12\xde)/, 'a compiled MO file', 'turn it into a PO file with msgunfmt'],
  [
    /^\s*(?:<[?!][^>]*>\s*)*<(?:!doctype html|html|head|body)/i,
    'an HTML page',
    'it may be the error page of a failed download: fetch the catalog again',
  ],
  [/^\s*<[?!a-z]/i, 'an XML file', 'if it is TMX or XLIFF, turn it into a PO file with msgkit convert'],
  [/^\s*(?:\{\s*["}]|\[\s*[{"])/, 'a JSON file', 'turn it into a PO file with msgkit convert'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'fetch the file itself with git lfs pull'],
  [/^(?:PK\x03\x04|\x1f\x8b)/, 'a compressed archive', 'unpack it first'],
];

/** Recognises a file of another kind by its start, given as text or as one character per byte. */
export function explainOtherKind(start: string): Finding | undefined {
  const [, kind, fix] = OTHER_KINDS.find(([pattern]) => pattern.test(start)) ?? [];
  return kind === undefined
    ? undefined
    : { code: 'not-a-po-file', message: `this is ${kind}, not a PO file`, fix };
}
