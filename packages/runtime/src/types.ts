import type { Loader } from './store.js';

/** Where `createTranslator` finds its catalogs, and for whom. */
export interface TranslatorOptions {
  /**
   * Where the catalogs are, with `{locale}` and `{domain}` in it: a file's path in Node, a URL in a browser. The
   * default is `locale/{locale}/LC_MESSAGES/{domain}.mo`.
   */
  readonly path?: string | undefined;
  /** Gets catalogs from anywhere else, in place of `path`. */
  readonly load?: Loader | undefined;
  /** The preferred locales, the best first. The default is the environment's in Node, and the user's in a browser. */
  readonly locales?: string | readonly string[] | undefined;
  /** The domain of the look-ups that name none. The default is `messages`. */
  readonly domain?: string | undefined;
  /** The language of the msgids, such as `en`. Whoever prefers it gets them, and not a later choice's translations. */
  readonly sourceLanguage?: string | undefined;
  /** Told of each catalog that is corrupt or unreadable, which is then passed over. The default is `console.error`. */
  readonly onError?: ((error: Error) => void) | undefined;
}

/** Looks messages up for one list of locales. Its functions need no `this`, so they can be taken apart. */
export interface Translator {
  readonly gettext: (msgid: string) => string;
  readonly ngettext: (msgid: string, msgidPlural: string, n: number | bigint) => string;
  readonly pgettext: (context: string, msgid: string) => string;
  readonly npgettext: (context: string, msgid: string, msgidPlural: string, n: number | bigint) => string;
  readonly dgettext: (domain: string, msgid: string) => string;
  readonly dngettext: (domain: string, msgid: string, msgidPlural: string, n: number | bigint) => string;
  readonly dpgettext: (domain: string, context: string, msgid: string) => string;
  readonly dnpgettext: (
    domain: string,
    context: string,
    msgid: string,
    msgidPlural: string,
    n: number | bigint,
  ) => string;
  /**
   * Loads a domain, by default the translator's own. A look-up does that too, but where loading takes time, as in a
   * browser, it returns the source text until this promise is fulfilled.
   */
  readonly ready: (domain?: string) => Promise<void>;
  /** A translator for other locales, which shares the loaded catalogs. It is cheap enough to make for each request. */
  readonly withLocales: (locales: string | readonly string[]) => Translator;
}
