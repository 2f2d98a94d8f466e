import { compareCodePoints, getHeaderField, type Catalog } from '@msgkit/catalog-core';
import { measureCoverage, sumCoverage, type Coverage } from './coverage.js';

interface CatalogName {
  readonly file: string;
  readonly locale: string;
  readonly domain: string;
}

export interface CatalogStats extends CatalogName, Coverage {
  /** The name in the Last-Translator field. */
  readonly translator: string | undefined;
  /** The day in the PO-Revision-Date field. */
  readonly revised: string | undefined;
}

export interface LocaleStats extends Coverage {
  readonly locale: string;
  readonly catalogs: readonly CatalogStats[];
}

export interface ProjectStats {
  readonly locales: readonly LocaleStats[];
  readonly total: Coverage;
}

/** The figures are made to be published, so the e-mail address stays out. */
function translatorOf(catalog: Catalog): string | undefined {
  const name = getHeaderField(catalog, 'Last-Translator')
    ?.replace(/<[^<>@]*@[^<>]*>/g, '')
    .trim();
  return name && name !== 'FULL NAME' ? name : undefined;
}

export function catalogStats(catalog: Catalog, { file, locale, domain }: CatalogName): CatalogStats {
  const revised = /^\d{4}-\d\d-\d\d/.exec(getHeaderField(catalog, 'PO-Revision-Date') ?? '')?.[0];
  return { file, locale, domain, translator: translatorOf(catalog), revised, ...measureCoverage(catalog) };
}

/** Adds up the domains of each locale, and all locales. */
export function summarize(all: readonly CatalogStats[]): ProjectStats {
  const names = [...new Set(all.map(({ locale }) => locale))].sort(compareCodePoints);
  const locales = names.map((locale) => {
    const catalogs = all.filter((catalog) => catalog.locale === locale);
    return { locale, ...sumCoverage(catalogs), catalogs };
  });
  return { locales, total: sumCoverage(locales) };
}
