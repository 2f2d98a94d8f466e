import type { LoadedCatalog } from './catalog.js';
import { fallbackChain } from './locales.js';
import { defaultLocales, readResource } from './platform.js';
import { createStore, type Loader, type Loading } from './store.js';
import type { Translator, TranslatorOptions } from './types.js';

/** The catalogs of one domain that have arrived, in the order in which to ask them. */
interface Domain {
  catalogs: readonly LoadedCatalog[];
  arrival?: Promise<void>;
}

function gather(loadings: readonly Loading[]): Domain {
  const arrived = (catalog: Loading): catalog is LoadedCatalog =>
    catalog !== undefined && !(catalog instanceof Promise);
  const domain: Domain = { catalogs: loadings.filter(arrived) };
  if (!loadings.some((loading) => loading instanceof Promise)) return domain;
  domain.arrival = Promise.all(loadings.map(async (loading) => loading)).then((catalogs) => {
    domain.catalogs = catalogs.filter(arrived);
  });
  return domain;
}

/** The first translation along the chain. An empty form counts as none, where glibc would show nothing at all. */
function find(
  { catalogs }: Domain,
  context: string | undefined,
  msgid: string,
  n?: number | bigint,
): string | undefined {
  for (const { contexts, formFor } of catalogs) {
    const forms = contexts.get(context)?.get(msgid);
    // Each catalog has its own rule. As in glibc, the first form stands in for one that the message lacks.
    const text = forms && (n === undefined ? forms[0] : (forms[formFor(n)] ?? forms[0]));
    if (text) return text;
  }
  return undefined;
}

function pathLoader(path: string): Loader {
  return (locale, domain) =>
    readResource(path.replace(/{locale}|{domain}/g, (name) => (name === '{locale}' ? locale : domain)));
}

/** Makes a translator. It loads nothing until a domain is first used, and shares no state with any other. */
export function createTranslator({
  path = 'locale/{locale}/LC_MESSAGES/{domain}.mo',
  load = pathLoader(path),
  locales = defaultLocales(),
  domain: ownDomain = 'messages',
  sourceLanguage,
  onError = console.error,
}: TranslatorOptions = {}): Translator {
  const loadAll = createStore(load, onError);

  function withLocales(preferred: string | readonly string[]): Translator {
    const chain = fallbackChain([preferred].flat(), sourceLanguage);
    const domains = new Map<string, Domain>();

    function open(name: string): Domain {
      let domain = domains.get(name);
      if (!domain) domains.set(name, (domain = gather(loadAll(chain, name))));
      return domain;
    }
    const singular = (domain: string, context: string | undefined, msgid: string): string =>
      find(open(domain), context, msgid) ?? msgid;
    const plural = (
      domain: string,
      context: string | undefined,
      msgid: string,
      msgidPlural: string,
      n: number | bigint,
    ): string => find(open(domain), context, msgid, n) ?? (Math.abs(Number(n)) === 1 ? msgid : msgidPlural);

    return {
      gettext: (msgid) => singular(ownDomain, undefined, msgid),
      ngettext: (msgid, msgidPlural, n) => plural(ownDomain, undefined, msgid, msgidPlural, n),
      pgettext: (context, msgid) => singular(ownDomain, context, msgid),
      npgettext: (context, msgid, msgidPlural, n) => plural(ownDomain, context, msgid, msgidPlural, n),
      dgettext: (domain, msgid) => singular(domain, undefined, msgid),
      dngettext: (domain, msgid, msgidPlural, n) => plural(domain, undefined, msgid, msgidPlural, n),
      dpgettext: singular,
      dnpgettext: plural,
      ready: async (domain = ownDomain) => open(domain).arrival,
      withLocales,
    };
  }
  return withLocales(locales);
}
