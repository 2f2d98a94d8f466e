// Reads the files of the freedesktop.org Desktop Entry Specification, for xgettext and msgfmt alike.

export type DesktopLine =
  | { readonly kind: 'blank' | 'comment' | 'invalid'; readonly text: string }
  | { readonly kind: 'group'; readonly name: string; readonly isClosed: boolean }
  /** `locale` is as written, with its brackets, or empty. `value` still has its escapes. */
  | { readonly kind: 'pair'; readonly key: string; readonly locale: string; readonly value: string };

/** The keys whose values are shown to users. */
export const DESKTOP_KEYS: readonly string[] = ['Name', 'GenericName', 'Comment', 'Keywords'];

const GROUP = /^\[([^\]]*)(\][ \t]*$)?/;
const PAIR = /^([A-Za-z\d][A-Za-z\d-]*)(\[[^\]]*\])? *= *(.*)/s;
const UNESCAPED: Readonly<Record<string, string>> = { s: ' ', n: '\n', t: '\t', r: '\r', ';': '\\;' };

function readLine(text: string): DesktopLine {
  if (text.startsWith('#')) return { kind: 'comment', text };
  if (/^[ \t]*$/.test(text)) return { kind: 'blank', text };
  const [, name, end] = GROUP.exec(text) ?? [];
  if (name !== undefined) return { kind: 'group', name, isClosed: end !== undefined };
  const [, key, locale = '', value = ''] = PAIR.exec(text) ?? [];
  return key === undefined ? { kind: 'invalid', text } : { kind: 'pair', key, locale, value };
}

/** One item for each line of a file. */
export function readDesktop(text: string): DesktopLine[] {
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines.map(readLine);
}

/** What to warn of, if a line breaks the format. */
export function desktopFault(line: DesktopLine): { code: string; message: string } | undefined {
  const code = 'invalid-desktop-line';
  if (line.kind === 'group' && !line.isClosed)
    return { code, message: "a group's line must end with its ']'" };
  if (line.kind !== 'invalid') return undefined;
  const allowed = "comment, group or Key=value with a key of letters, digits and '-'";
  return { code, message: `leaving out this line, which is no ${allowed}` };
}

/** An escaped semicolon stays escaped in a msgid, where a plain one separates the items of a list. */
export function desktopMsgid(value: string): string {
  return value.replace(/\\(.?)/gs, (_, character: string) => UNESCAPED[character] ?? character);
}
