import { CLDR_RULES, GNU_RULES, LANGUAGE_ALIASES } from './language-tables.lazy.js';
import { parseLocale } from './locale.js';

/** One of the languages for which GNU's msginit and msgfmt know a rule. */
export interface GnuLanguage {
  readonly code: string;
  /** Its English name, as `msgfmt -c` prints it and looks for it at the start of Language-Team. */
  readonly name: string;
  /** The value of the Plural-Forms field, in GNU's spelling. */
  readonly pluralForms: string;
}

/** What CLDR says of a language, for whole numbers. */
export interface CldrRule {
  /** The value of the Plural-Forms field. It has no form for whole millions or for fractions. */
  readonly pluralForms: string;
  /** Whether CLDR has a further form for whole millions, as in "un million de fichiers". */
  readonly millions: boolean;
  /** Whether CLDR has a further form that only fractions take. */
  readonly fractions: boolean;
}

/** The languages that GNU knows. */
export function gnuLanguages(): GnuLanguage[] {
  return GNU_RULES.flatMap(({ pluralForms, languages }) =>
    Object.entries(languages).map(([code, name]) => ({ code, name, pluralForms })),
  );
}

/** GNU's entry for exactly this code: it has `de` and `pt_BR`, but not `de_AT`. */
export function findGnuLanguage(code: string): GnuLanguage | undefined {
  return gnuLanguages().find((language) => language.code === code);
}

/** Every language that CLDR has plural rules for. */
export function cldrLanguages(): string[] {
  return CLDR_RULES.flatMap(({ languages }) => languages.split(' '));
}

/** The codes to look a locale up by, the more specific first: `pt-br` and `por_BR` give `pt_BR` and `pt`. */
export function languageCodes(locale: string): string[] {
  const parts = parseLocale(locale);
  if (!parts) return [];
  const language = LANGUAGE_ALIASES[parts.language] ?? parts.language;
  return parts.territory ? [`${language}_${parts.territory}`, language] : [language];
}

/** CLDR's rule for a locale, however its name is spelled. */
export function findCldrRule(locale: string): CldrRule | undefined {
  return languageCodes(locale)
    .map((code) => CLDR_RULES.find(({ languages }) => languages.split(' ').includes(code)))
    .find(Boolean);
}

/**
 * The value of the Plural-Forms field for a locale such as `pl`, `pt_BR`, `sr@latin` or `zh-Hans`: GNU's where GNU
 * has one, and otherwise CLDR's. Returns nothing for a language that neither knows.
 */
export function pluralFormsFor(locale: string): string | undefined {
  return (languageCodes(locale).map(findGnuLanguage).find(Boolean) ?? findCldrRule(locale))?.pluralForms;
}
