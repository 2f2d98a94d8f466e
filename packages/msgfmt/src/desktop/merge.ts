// Adds translations to a file of the freedesktop.org Desktop Entry Specification.
import type { Diagnostic } from '@msgkit/catalog-core';
import type { Translations } from '../translations.js';

export interface DesktopOptions {
  /** The keys to translate in place of the standard ones. */
  readonly keywords?: readonly string[] | undefined;
  readonly file?: string | undefined;
}

const STANDARD_KEYS = ['Name', 'GenericName', 'Comment', 'Keywords'];
const BLANK_OR_COMMENT = /^(?:#|[ \t]*$)/;
const GROUP = /^\[([^\]]*)(\][ \t]*$)?/;
const PAIR = /^([A-Za-z\d][A-Za-z\d-]*)(\[[^\]]*\])? *= *(.*)/s;

const UNESCAPED: Readonly<Record<string, string>> = { s: ' ', n: '\n', t: '\t', r: '\r', ';': '\\;' };
const ESCAPED: Readonly<Record<string, string>> = {
  ' ': '\\s',
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '\\': '\\\\',
};

/** An escaped semicolon stays escaped in a msgid, where a plain one separates the items of a list. */
function unescapeValue(value: string): string {
  return value.replace(/\\(.?)/gs, (_, character: string) => UNESCAPED[character] ?? character);
}

function escapeValue(text: string, isList: boolean): string {
  return text.replace(
    isList ? /^[ \t]|[\n\r]|\\(?!;)/g : /^[ \t]|[\n\r\\]/g,
    (character) => ESCAPED[character] ?? '',
  );
}

function translatePair(
  key: string,
  value: string,
  languages: readonly Translations[],
  { keywords }: DesktopOptions,
): string[] {
  if (!(keywords ?? STANDARD_KEYS).includes(key)) return [];
  // GNU treats no key that the user names as a list, not even this one.
  const isList = !keywords && key === 'Keywords';
  return languages.flatMap(({ locale, find }) => {
    const translation = find({ msgid: unescapeValue(value) });
    return translation === undefined ? [] : `${key}[${locale}]=${escapeValue(translation, isList)}`;
  });
}

/** Writes the translations of each value before it. As in GNU, a line that breaks the format is left out with a warning. */
export function mergeDesktop(
  template: string,
  languages: readonly Translations[],
  options: DesktopOptions = {},
): { text: string; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const lines = template.replace(/^\ufeff/, '').split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  const merged = lines.flatMap((text, index) => {
    const warn = (message: string): void =>
      void diagnostics.push({
        file: options.file,
        line: index + 1,
        code: 'invalid-desktop-line',
        severity: 'warning',
        message,
      });
    if (BLANK_OR_COMMENT.test(text)) return [text];
    const [, group, closed] = GROUP.exec(text) ?? [];
    if (group !== undefined) {
      if (closed === undefined) warn("a group's line must end with its ']'");
      return [`[${group}]`];
    }
    const [, key, locale = '', value = ''] = PAIR.exec(text) ?? [];
    if (key !== undefined)
      return [...(locale ? [] : translatePair(key, value, languages, options)), `${key}${locale}=${value}`];
    warn(
      "leaving out this line, which is no comment, group or Key=value with a key of letters, digits and '-'",
    );
    return [];
  });
  return { text: merged.map((line) => `${line}\n`).join(''), diagnostics };
}
