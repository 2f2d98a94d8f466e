import { getHeaderField, type Catalog } from '@msgkit/catalog-core';
import { readCompendium, type Arguments, type Reporter } from '@msgkit/command';
import { parseLocale } from '@msgkit/plural';

/** Reads each `--compendium` in the language of the catalog that is being merged. */
export function readCompendia(old: Catalog, args: Arguments, reporter: Reporter): Catalog[] {
  const language = args.value('lang') ?? getHeaderField(old, 'Language') ?? '';
  const locale = parseLocale(language) ? language : undefined;
  return args.values('compendium').map((name) => readCompendium(name, locale, args, reporter));
}
