import {
  CatalogWriter,
  defineCommand,
  INPUT_OPTIONS,
  LAYOUT_OPTIONS,
  OUTPUT_FILE_OPTIONS,
  readCatalogFile,
  soleInputName,
} from '@msgkit/command';
import { recodeCatalog } from '../recode.js';
import { CHARSET_OPTIONS, requestedCharset } from './options.js';

/** The charset of the user's locale, as far as its name tells: `de_DE.ISO-8859-15@euro`. */
function localeCharset(): string {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG || (process.platform === 'win32' ? '' : 'C');
  if (locale === 'C' || locale === 'POSIX') return 'ASCII';
  return /\.([^@]+)/.exec(locale)?.[1] ?? 'UTF-8';
}

export const command = defineCommand({
  name: 'msgconv',
  usage: '[OPTION]... [FILE]',
  summary:
    'Converts a catalog to another charset, by default that of the locale. A character that the charset lacks is ' +
    'an error. Without FILE, it reads standard input.',
  options: {
    Input: INPUT_OPTIONS,
    Output: { ...OUTPUT_FILE_OPTIONS, ...CHARSET_OPTIONS },
    Layout: LAYOUT_OPTIONS,
  },
  run(args, reporter) {
    const writer = new CatalogWriter(args, reporter);
    const { catalog } = readCatalogFile(soleInputName(args), args, reporter);
    writer.write(recodeCatalog(catalog, requestedCharset(args) ?? localeCharset()).catalog);
  },
});
