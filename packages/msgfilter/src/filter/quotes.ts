const BOLD = '\u001b[1m';
const PLAIN = '\u001b[0m';

/**
 * A quotation, or as much of a failed one as GNU passes over. An apostrophe ends any quotation, a grave accent starts
 * its own anew, and an apostrophe opens one only at the start of a word.
 */
const CANDIDATE = /"[^"']*["']?|`[^`']*'?|(?<=^|[ \n])'[^']*'?/g;

/** Whether an apostrophe closes a quotation. If it opened at the start of a line, GNU wants a space after it. */
function closesAt(text: string, start: number, end: number): boolean {
  return text[end] === ' ' || (text[start - 1] === ' ' && (end === text.length || text[end] === '\n'));
}

/** Turns "this", 'this' and `this' into typographic quotations, as GNU's filters `quot` and `boldquot` do. */
export function curlQuotes(text: string, bold: boolean): string {
  return text.replace(CANDIDATE, (candidate: string, start: number) => {
    if (candidate.length < 2) return candidate;
    const marks = `${candidate[0]}${candidate.at(-1)}`;
    const content = candidate.slice(1, -1);
    const shown = bold ? BOLD + content + PLAIN : content;
    if (marks === '""' && content !== '') return `“${shown}”`;
    const isSingle = marks === "`'" || (marks === "''" && closesAt(text, start, start + candidate.length));
    return isSingle ? `‘${shown}’` : candidate;
  });
}
