import { LANGUAGE_NAMES } from './language-names.generated.js';

/** The code of a language that GNU knows by this English name, such as `pt_BR` for `Brazilian Portuguese`. */
export function languageCodeOf(name: string): string | undefined {
  const row = LANGUAGE_NAMES.split('\n').find((line) => line.slice(line.indexOf(' ') + 1) === name);
  return row?.slice(0, row.indexOf(' '));
}

/** The English name that GNU knows a language by. */
export function languageNameOf(code: string): string | undefined {
  return LANGUAGE_NAMES.split('\n')
    .find((line) => line.startsWith(`${code} `))
    ?.slice(code.length + 1);
}
