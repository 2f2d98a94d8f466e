import type { FormatName } from '@msgkit/catalog-core';
import { passingFlags, words, type Language } from '../core/language.js';
import type { ExtractOptions } from '../options.js';
import { scanC } from './scanner.js';
import { replaceTrigraphs } from './splice.js';

const KEYWORDS = `gettext dgettext:2 dcgettext:2 ngettext:1,2 dngettext:2,3 dcngettext:2,3 gettext_noop pgettext:1c,2
  dpgettext:2c,3 dcpgettext:2c,3 npgettext:1c,2,3 dnpgettext:2c,3,4 dcnpgettext:2c,3,4`;
/** These are no keywords in C, but GNU lets a format string through them. */
const SHORTHANDS = '_ N_ Q_ NC_:2 dpgettext:2 dpgettext2:3 NSLocalizedString ';
const PRINTERS = 'printf:1 vprintf:1 fprintf:2 vfprintf:2 sprintf:2 vsprintf:2 snprintf:3 vsnprintf:3';

const KDE_ENDINGS = ':1 c:1c,2 p:1,2 cp:1c,2,3 d:2 dc:2c,3 dp:2,3 dcp:2c,3,4';
const KDE_MACROS = 'I18N_NOOP:1 I18NC_NOOP:1c,2 I18N_NOOP2:1c,2 I18N_NOOP2_NOSTRIP:1c,2';

const LIBRARY_FORMATS = { qt: ['qt', 'qt-plural'], kde: ['kde', 'kde-kuit'], boost: ['boost'] } as const;

function kdeFamily(...stems: string[]): string[] {
  return stems.flatMap((stem) => words(KDE_ENDINGS).map((ending) => stem + ending));
}

/** The flags that make the singular of each keyword a format string. */
function singularFlags(keywords: readonly string[], format: FormatName): string[] {
  return keywords.map((spec) => `${spec.replace(/:(?:\dc,)?(\d).*/, ':$1')}:${format}-format`);
}

export function cLanguage({ cxxLibrary, trigraphs }: ExtractOptions, isCxx = false): Language {
  const keywords = words(KEYWORDS);
  const kde = cxxLibrary === 'kde' ? [...kdeFamily('i18n', 'ki18n'), ...words(KDE_MACROS)] : [];
  const kuit = cxxLibrary === 'kde' ? kdeFamily('xi18n', 'kxi18n') : [];

  return {
    keywords: [...keywords, ...kde, ...kuit],
    flags: [
      ...passingFlags([...keywords, ...words(SHORTHANDS)], 'c'),
      ...singularFlags(words(PRINTERS), 'c'),
      ...(cxxLibrary ? passingFlags(keywords, cxxLibrary) : []),
      ...singularFlags(kde, 'kde'),
      ...singularFlags(kuit, 'kde-kuit'),
      'format:1:boost-format',
    ],
    formats: ['c', ...(isCxx && cxxLibrary ? LIBRARY_FORMATS[cxxLibrary] : [])],
    encoding: { standard: 'ASCII' },
    scan: (text, scan) => scanC(trigraphs ? replaceTrigraphs(text) : text, scan, isCxx),
  };
}
