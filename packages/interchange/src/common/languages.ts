import { fail, remembering } from '@msgkit/catalog-core';
import { parseLocale } from '@msgkit/plural';

interface Language {
  /** The language and its script, such as `sr-Latn`. Text in one of these is no use for another. */
  readonly writing: string;
  readonly region: string | undefined;
  /** The region that the language has if none is given: DE for `de`. */
  readonly homeRegion: string | undefined;
  readonly variant: string | undefined;
}

/** BCP 47's tag for a language that is not known. */
export const UNDETERMINED = 'und';
export const EXACT_FIT = 12;
/** From this fit on, two names mean the same region, as `de` and `de-DE` do. */
export const SAME_REGION_FIT = 9;

const SCRIPT_MODIFIERS = new Map([
  ['latin', 'Latn'],
  ['ijekavianlatin', 'Latn'],
  ['iqtelif', 'Latn'],
  ['cyrillic', 'Cyrl'],
  ['devanagari', 'Deva'],
  ['arabic', 'Arab'],
  ['shaw', 'Shaw'],
]);
const VARIANT = /^[a-z\d]{5,8}$/i;

/** A locale's name as a BCP 47 tag: `sr_RS@latin` gives `sr-Latn-RS`. */
export function toLanguageTag(locale: string): string | undefined {
  const parts = parseLocale(locale.trim());
  if (!parts) return undefined;
  const {
    language,
    territory,
    modifier = locale.split(/[-_]/).find((part) => VARIANT.test(part)) ?? '',
  } = parts;
  const script = parts.script ?? SCRIPT_MODIFIERS.get(modifier.toLowerCase());
  const variant =
    VARIANT.test(modifier) && !SCRIPT_MODIFIERS.has(modifier.toLowerCase()) ? modifier.toLowerCase() : '';
  return [language, script, territory, variant].filter(Boolean).join('-');
}

/** A BCP 47 tag as gettext names the locale: `sr-Latn-RS` gives `sr_RS@latin`. */
export function toLocaleName(tag: string): string {
  const parts = parseLocale(tag);
  if (!parts) return tag;
  const { language, script, territory } = parts;
  if (language === 'zh' && script && !territory) return script === 'Hant' ? 'zh_TW' : 'zh_CN';
  const plain = territory ? `${language}_${territory}` : language;
  const isUsualScript = describe(plain)?.writing === describe(tag)?.writing;
  const scriptModifier = isUsualScript
    ? undefined
    : ([...SCRIPT_MODIFIERS].find(([, name]) => name === script)?.[0] ?? script);
  const modifier = parts.modifier ?? scriptModifier ?? describe(tag)?.variant;
  return modifier ? `${plain}@${modifier}` : plain;
}

function describe(name: string): Language | undefined {
  // Norwegian catalogs named `no` are in Bokmål.
  const tag = toLanguageTag(name)?.replace(/^no\b/, 'nb');
  if (tag === undefined) return undefined;
  const locale = new Intl.Locale(tag);
  const { language, script = '' } = locale.maximize();
  return {
    writing: `${language}-${script}`,
    region: locale.region,
    homeRegion: new Intl.Locale(script ? `${language}-${script}` : language).maximize().region,
    variant: tag.split('-').find((part) => VARIANT.test(part)),
  };
}

function regionFit(wanted: Language, offered: Language): number {
  if (wanted.region === offered.region) return 5;
  if ((wanted.region ?? wanted.homeRegion) === (offered.region ?? offered.homeRegion)) return 4;
  if (offered.region === undefined) return 3;
  return offered.region === offered.homeRegion ? 2 : 1;
}

function measureFit(wantedName: string, offeredName: string): number {
  if (wantedName.toLowerCase() === offeredName.toLowerCase()) return EXACT_FIT;
  if (offeredName === UNDETERMINED) return 1;
  const wanted = describe(wantedName);
  const offered = describe(offeredName);
  if (!wanted || wanted.writing !== offered?.writing) return 0;
  return 1 + 2 * regionFit(wanted, offered) + Number(wanted.variant === offered.variant);
}

/** How well text in an offered language serves for one wanted language: 0 for not at all, up to `EXACT_FIT`. */
export type Fit = (offered: string) => number;

/** `de` finds `de-DE`, `pt_BR` prefers `pt-BR` to `pt` and that to `pt-PT`, and scripts are never mixed. */
export function fitFor(wanted: string): Fit {
  return remembering((offered) => measureFit(wanted, offered));
}

/** The first of the items whose language fits best, if any fits. */
export function bestFit<Item extends { readonly language: string }>(
  items: readonly Item[],
  fit: Fit,
): Item | undefined {
  let best: Item | undefined;
  for (const item of items) if (fit(item.language) > (best ? fit(best.language) : 0)) best = item;
  return best;
}

function listLanguages(languages: Iterable<string>): string[] {
  return [...new Set([...languages].map((name) => toLanguageTag(name) ?? name))].sort();
}

export function failWithoutLanguage(
  wanted: string,
  languages: Iterable<string>,
  file: string | undefined,
): never {
  return fail(
    'language-not-found',
    `there are no translations into ${wanted}; the file has ${listLanguages(languages).join(', ')}`,
    { file },
  );
}

/** The language of a file's translations, for a caller that names none. It must have only one. */
export function soleLanguage(languages: Iterable<string>, file: string | undefined): string | undefined {
  const names = listLanguages(languages);
  if (names.length <= 1) return names[0];
  return fail('several-languages', `the file has translations into several languages: ${names.join(', ')}`, {
    file,
    fix: 'choose one with --locale, or with the Language field of the catalog that is being merged',
  });
}
