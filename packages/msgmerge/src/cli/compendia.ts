import { getHeaderField, type Catalog } from '@msgkit/catalog-core';
import { readCatalogFile, type Arguments, type Reporter } from '@msgkit/command';
import { formatOfPath } from '@msgkit/interchange';
import { parseLocale } from '@msgkit/plural';

/** Reads each `--compendium` in the format of its extension, and in the language of the catalog that is being merged. */
export function readCompendia(old: Catalog, args: Arguments, reporter: Reporter): Catalog[] {
  return args.values('compendium').map((name) => {
    const format = formatOfPath(name) ?? 'po';
    // As in GNU, a compendium is PO even under --properties-input, and nobody asks for its language.
    if (format === 'po') return readCatalogFile(name, args, reporter, { format }).catalog;

    const language = args.value('lang') ?? getHeaderField(old, 'Language') ?? '';
    const locale = parseLocale(language) ? language : undefined;
    // A memory may repeat a source. The merge then takes its first translation.
    return readCatalogFile(name, args, reporter, { format, locale, allowDuplicates: true }).catalog;
  });
}
