/** Stray escapes match too, or each escaped quote of an open string would start a new search for its end. */
const COMMENT_STRING_OR_CR =
  /#(?![~|])[^\r\n]*|\\["\\]|"[^"\\\n]*(?:\\.[^"\\\n]*)*"(?=[ \t]*(?:[\r\n"]|$))|\r/g;

/** Turns CRLF and CR into LF. A lone CR inside a string is text, as in GNU. */
function unifyLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  const withoutPairs = text.replaceAll('\r\n', '\n');
  if (!withoutPairs.includes('\r')) return withoutPairs;
  return withoutPairs.replace(COMMENT_STRING_OR_CR, (match) => (match === '\r' ? '\n' : match));
}

/** Joins a line that ends in a backslash to the next, as in C. Empty lines after it keep the line numbers right. */
function joinContinuedLines(text: string): string {
  if (!text.includes('\\\n')) return text;
  const lines = text.split('\n');
  const joined: string[] = [];
  let pending = '';
  lines.forEach((line, index) => {
    if (line.endsWith('\\') && index < lines.length - 1) {
      pending += line.slice(0, -1);
      return;
    }
    joined.push(pending + line);
    pending = '';
    while (joined.length <= index) joined.push('');
  });
  return joined.join('\n');
}

/** The text as the scanner wants it: lines that end in LF, and no continuation lines. */
export function normalizeLines(text: string): string {
  return joinContinuedLines(unifyLineEnds(text));
}

/** The number of the line that an offset is in. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

const BACKSLASH = 0x5c;

/**
 * Until it has read the header, GNU knows no charset and sees only bytes. So in the comments above the header it takes
 * the second byte of a character for a backslash, and joins a line that ends in one to the next.
 */
export function joinLinesAboveHeader(bytes: Uint8Array, start: string): Uint8Array {
  const [comments = ''] = /^(?:#.*\n|\n)*/.exec(start) ?? [];
  if (!bytes.subarray(0, comments.length).includes(BACKSLASH)) return bytes;
  const joined = Uint8Array.from(joinContinuedLines(comments), (character) => character.charCodeAt(0));
  const result = Uint8Array.from(bytes.subarray(comments.length - joined.length));
  result.set(joined);
  return result;
}
