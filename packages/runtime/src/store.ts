import { readCatalog, type CatalogData, type LoadedCatalog } from './catalog.js';

type MaybeData = CatalogData | null | undefined;

/** Gets the catalog of one domain in one locale, or nothing if there is none. It may return a promise. */
export type Loader = (locale: string, domain: string) => MaybeData | Promise<MaybeData>;

/** A catalog, nothing if it is missing or corrupt, or the promise of either. */
export type Loading = LoadedCatalog | undefined | Promise<LoadedCatalog | undefined>;

/** Nothing that passes this can lead out of a folder, whether it stands in a path or in a URL. */
const DOMAIN = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+@ -]*$/u;

/** Makes a function that loads a domain in each of some locales, and reads no catalog twice. */
export function createStore(
  load: Loader,
  onError: (error: Error) => void,
): (locales: readonly string[], domain: string) => Loading[] {
  // That a catalog is missing is not remembered: a server's visitors can name any number of locales.
  const cache = new Map<string, Loading>();

  function get(locale: string, domain: string): Loading {
    const key = `${locale}/${domain}`;
    if (cache.has(key)) return cache.get(key);

    const accept = (data: MaybeData): LoadedCatalog | undefined => {
      cache.delete(key);
      if (data === undefined || data === null) return undefined;
      // If it proves corrupt, that stays on record, so that it is reported once and not for every visitor.
      cache.set(key, undefined);
      const catalog = readCatalog(data);
      cache.set(key, catalog);
      return catalog;
    };
    const report = (cause: unknown): undefined => {
      // A loader that failed may work next time.
      if (cache.get(key)) cache.delete(key);
      const reason = cause instanceof Error ? cause.message : String(cause);
      onError(new Error(`cannot load the catalog ${key}: ${reason}`, { cause }));
      return undefined;
    };

    try {
      const data = load(locale, domain);
      if (!(data instanceof Promise)) return accept(data);
      const loading = data.then(accept).catch(report);
      cache.set(key, loading);
      return loading;
    } catch (error) {
      return report(error);
    }
  }

  return (locales, domain) => {
    if (DOMAIN.test(domain)) return locales.map((locale) => get(locale, domain));
    onError(new Error(`${JSON.stringify(domain)} cannot be the name of a domain`));
    return [];
  };
}
