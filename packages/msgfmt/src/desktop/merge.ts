// Adds translations to a file of the freedesktop.org Desktop Entry Specification.
import type { Diagnostic } from '@msgkit/catalog-core';
import { DESKTOP_KEYS, desktopFault, desktopMsgid, readDesktop } from '@msgkit/interchange';
import type { Translations } from '../translations.js';

export interface DesktopOptions {
  /** The keys to translate in place of the standard ones. */
  readonly keywords?: readonly string[] | undefined;
  readonly file?: string | undefined;
}

const ESCAPED: Readonly<Record<string, string>> = {
  ' ': '\\s',
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '\\': '\\\\',
};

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
  if (!(keywords ?? DESKTOP_KEYS).includes(key)) return [];
  // GNU treats no key that the user names as a list, not even this one.
  const isList = !keywords && key === 'Keywords';
  return languages.flatMap(({ locale, find }) => {
    const translation = find({ msgid: desktopMsgid(value) });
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
  const merged = readDesktop(template).flatMap((line, index) => {
    const fault = desktopFault(line);
    if (fault) diagnostics.push({ ...fault, file: options.file, line: index + 1, severity: 'warning' });
    if (line.kind === 'group') return [`[${line.name}]`];
    if (line.kind !== 'pair') return line.kind === 'invalid' ? [] : [line.text];
    const { key, locale, value } = line;
    return [...(locale ? [] : translatePair(key, value, languages, options)), `${key}${locale}=${value}`];
  });
  return { text: merged.map((line) => `${line}\n`).join(''), diagnostics };
}
