// The text of a PO file, cut into entries and their parts. Text laid out in ways that this cannot follow, such as a
// whole entry on one line, is cut wrongly, so whatever is built from the pieces must be read back and checked.

/** The lines of one entry, each with its newline. */
export interface EntryText {
  /** The blank lines above it. */
  readonly gap: string;
  readonly lines: readonly string[];
  /** The number of its last line. */
  readonly end: number;
}

const CONTINUATION = /^\s*(?:(?:#~\|?|#\|)\s*)?"/;
const STRING_LINE = /^\s*(?:(?:#~\|?|#\|)\s*)?(?:msg|")/;
const TRANSLATION = /^\s*(?:#~\s*)?msgstr/;

/** The entries of a file without its `domain` lines, and the comments and blank lines after the last. */
export function splitEntries(text: string): { entries: EntryText[]; tail: string } {
  const entries: EntryText[] = [];
  let gap = '';
  let lines: string[] = [];
  let translated = false;
  const all = text.replace(/\r?\n$|\r$/, '').split(text.includes('\n') ? /\r?\n/ : '\r');
  all.forEach((line, index) => {
    if (/^domain\s*"/.test(line)) gap = '';
    else if (lines.length === 0 && line.trim() === '') gap += `${line}\n`;
    else lines.push(`${line}\n`);
    translated ||= TRANSLATION.test(line);
    const next = all[index + 1] ?? '';
    if (!translated || CONTINUATION.test(next) || TRANSLATION.test(next)) return;
    entries.push({ gap, lines, end: index + 1 });
    [gap, lines, translated] = ['', [], false];
  });
  return { entries, tail: text === '' ? '' : gap + lines.join('') };
}

/** One comment, all the references, or one keyword with its strings. */
export interface Part {
  /** What it says, whatever its wrapping. */
  readonly content: string;
  readonly text: string;
}

function contentOf(lines: readonly string[]): string {
  const [first = ''] = lines;
  if (first.startsWith('#:'))
    return `#: ${lines.flatMap((line) => line.slice(2).trim().split(/\s+/)).join(' ')}`;
  if (first.startsWith('#,'))
    return `#, ${first
      .slice(2)
      .trim()
      .split(/\s*,\s*/)
      .sort()
      .join()}`;
  if (!STRING_LINE.test(first)) return first.replace(/^(#\.?) ?/, '$1 ');
  const keyword = first.slice(0, first.indexOf('"')).replaceAll(/\s/g, '');
  return `${keyword}"${lines.map((line) => line.slice(line.indexOf('"') + 1, line.lastIndexOf('"'))).join('')}`;
}

/** The parts of an entry. With `byField`, for a header, each line of a string is a part of its own. */
export function splitParts({ lines }: EntryText, byField = false): Part[] {
  const groups: string[][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    const last = group?.at(-1) ?? '';
    const startsField = byField && /(?:\\n|^msgstr\s*")"\s*$/.test(last);
    const joins = line.startsWith('#:') ? last.startsWith('#:') : CONTINUATION.test(line) && !startsField;
    if (group && joins) group.push(line);
    else groups.push([line]);
  }
  return groups.map((group) => ({ content: contentOf(group), text: group.join('') }));
}
