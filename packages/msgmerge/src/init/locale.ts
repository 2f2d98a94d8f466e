import { findGnuLanguage, pluralFormsFor } from '@msgkit/plural';
import { languageNameOf } from '../language-names.js';
import { MAIN_TERRITORIES } from './main-territories.generated.js';

/** What a new catalog says about its locale. */
export interface TargetLocale {
  /** The Language field and the stem of the file's name: `de` for `de_DE.UTF-8`, but `de_AT` for `de_AT`. */
  readonly catalogName: string;
  readonly language: string;
  /** The language's name in English. */
  readonly englishName: string;
}

export function describeLocale(locale: string): TargetLocale {
  const name = locale.replace(/\.[^@]*/, '');
  const language = name.replace(/[_@].*/s, '');
  return {
    catalogName: MAIN_TERRITORIES.trim().split(/\s/).includes(name) ? language : name,
    language,
    englishName: languageNameOf(language) ?? `Language ${language}`,
  };
}

/** The rule to write, if any. GNU's replaces a template's own. CLDR's, which GNU lacks, only fills a gap. */
export function chooseRule({ catalogName, language }: TargetLocale, hasRule: boolean): string | undefined {
  const known = findGnuLanguage(catalogName) ?? findGnuLanguage(language);
  return known?.pluralForms ?? (hasRule ? undefined : pluralFormsFor(catalogName));
}
