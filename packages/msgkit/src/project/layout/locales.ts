// Tells the locale and domain of catalogs from their paths, which are absolute and have `/` between their parts.
import { findCldrRule } from '@msgkit/plural';

/** One way to read a catalog's path. */
export interface Reading {
  /** The folder that holds all the locales. */
  readonly root: string;
  readonly locale: string;
  /** Absent where the path names only the locale, as in `po/de.po`. */
  readonly domain?: string | undefined;
  /** What stays of the path without its locale, which the other translations of the domain have in common. */
  readonly pattern: string;
}

/** Stricter than what a header may hold, so that `my-plugin` is no Burmese. WordPress adds `_formal` and the like. */
const LOCALE =
  /^[a-z]{2,3}(?:[-_](?:[A-Z][a-z]{3}|han[st]|latn|cyrl))?(?:[-_](?:[A-Z]{2}|[a-z]{2}|\d{3}))?(?:[-_](?:(?:in)?formal|ao90|valencia))?(?:\.[\w-]{3,})?(?:@[\w-]+)?$/;

/** Whether a name is that of a locale in a language that CLDR knows. */
export function isKnownLocale(name: string): boolean {
  return LOCALE.test(name) && findCldrRule(name) !== undefined;
}

/** `ROOT/de/LC_MESSAGES/app.po`, which leaves no doubt. Sphinx has domains with folders in them. */
function standardReading(path: string): Reading | undefined {
  const [, root = '', locale, domain] = /^(.*)\/([^/]+)\/LC_MESSAGES\/(.+?)(?:\.po)?$/s.exec(path) ?? [];
  return locale ? { root, locale, domain, pattern: `${root}/*/LC_MESSAGES/${domain}` } : undefined;
}

/** `ROOT/de.po`, then `ROOT/de/app.po`, then `ROOT/app-de.po` for each place at which the name could be split. */
function readingsOf(path: string): [Reading, ...Reading[]] {
  const standard = standardReading(path);
  if (standard) return [standard];
  const parts = path.split('/');
  const name = (parts.pop() ?? '').replace(/\.po$/, '');
  const folder = parts.join('/');
  const parent = parts.slice(0, -1).join('/');
  return [
    { root: folder, locale: name, pattern: `${folder}/*` },
    { root: parent, locale: parts.at(-1) ?? '', domain: name, pattern: `${parent}/*/${name}` },
    ...[...name.matchAll(/(?<=.)[-._](?=[a-z])/g)].map(({ index }) => ({
      root: folder,
      locale: name.slice(index + 1),
      domain: name.slice(0, index),
      pattern: `${folder}/${name.slice(0, index + 1)}*`,
    })),
  ];
}

/** Where the paths give no hint, the header does: it picks a reading, or stands in for a name such as `German.po`. */
function readByHeader(readings: readonly [Reading, ...Reading[]], language: string | undefined): Reading {
  const [plain] = readings;
  if (language === undefined || !LOCALE.test(language)) return plain;
  return readings.find(({ locale }) => locale === language) ?? { ...plain, locale: language };
}

/**
 * The likeliest reading of each path, which is the pattern under which most paths have a known language:
 * `locales/de/id.po` is German beside `locales/fr/id.po`. `languageOf` gives a catalog's Language field.
 */
export function readPaths(
  paths: readonly string[],
  languageOf: (path: string) => string | undefined,
): Reading[] {
  const candidates = paths.map((path) => ({ path, readings: readingsOf(path) }));
  const known = new Set(
    candidates.flatMap(({ readings }) => readings.filter(({ locale }) => isKnownLocale(locale))),
  );
  const votes = new Map<string, number>();
  for (const { pattern } of known) votes.set(pattern, (votes.get(pattern) ?? 0) + 1);
  const score = (reading: Reading): number =>
    (votes.get(reading.pattern) ?? 0) + (known.has(reading) ? 0.5 : 0);

  return candidates.map(({ path, readings }) => {
    // `app-de.po` is no locale of its own, however many like `fr.po` stand beside it.
    const isSplit = !known.has(readings[0]) && readings.slice(2).some((reading) => known.has(reading));
    const best = readings
      .slice(isSplit ? 1 : 0)
      .reduce((leader, other) => (score(other) > score(leader) ? other : leader));
    return score(best) > 0 || readings.length === 1 ? best : readByHeader(readings, languageOf(path));
  });
}
