import { CatalogError, getHeaderField, type Catalog } from '@msgkit/catalog-core';
import { readCompendium, readInput, type Arguments, type Reporter } from '@msgkit/command';
import { fitFor, formatOfPath, toLanguageTag } from '@msgkit/interchange';

/** The part of a compendium that is in a locale's language, if any. */
type Compendium = (locale: string) => Catalog | undefined;

/** The formats that can hold several languages. They are read again for each locale. */
const MULTILINGUAL = ['tmx', 'xliff', 'csv', 'tsv'];

function multilingual(name: string, args: Arguments, reporter: Reporter): Compendium {
  // A file that cannot be opened ends the run before anything is written.
  readInput(name);
  return (locale) => {
    try {
      return toLanguageTag(locale) === undefined ? undefined : readCompendium(name, locale, args, reporter);
    } catch (error) {
      if (error instanceof CatalogError && error.diagnostics[0]?.code === 'language-not-found')
        return undefined;
      throw error;
    }
  };
}

function monolingual(name: string, isMixed: boolean, args: Arguments, reporter: Reporter): Compendium {
  const catalog = readCompendium(name, undefined, args, reporter);
  const language = getHeaderField(catalog, 'Language') ?? '';
  if (toLanguageTag(language) !== undefined)
    return (locale) => (fitFor(locale)(language) > 0 ? catalog : undefined);
  if (isMixed) {
    const message = 'this compendium names no language, so its translations go into every locale';
    const fix = 'give its header a Language field';
    reporter.report([{ file: name, code: 'compendium-without-language', severity: 'warning', message, fix }]);
  }
  return () => catalog;
}

/** Makes a function that gives those of the `--compendium` files that are in a locale's language. */
export function compendiumReader(
  locales: readonly string[],
  args: Arguments,
  reporter: Reporter,
): (locale: string) => Catalog[] {
  const isMixed = new Set(locales).size > 1;
  const compendia = args
    .values('compendium')
    .map((name) =>
      MULTILINGUAL.includes(formatOfPath(name) ?? 'po')
        ? multilingual(name, args, reporter)
        : monolingual(name, isMixed, args, reporter),
    );
  return (locale) => compendia.flatMap((compendium) => compendium(locale) ?? []);
}
