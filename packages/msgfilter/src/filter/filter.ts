import { describeMessage, fail, translationPlace, type Catalog, type Message } from '@msgkit/catalog-core';
import { deriveDialect } from '../dialects/derive.lazy.js';
import type { DialectName } from '../dialects/names.js';
import type { DialectRules } from '../dialects/rules.js';
import { filterResult, type FilterOptions, type FilterResult } from './result.js';
import { listTranslations, replaceTranslations } from './translations.js';

/** Gives the new text for one msgstr. `form` is the number of the plural form, and 0 in a message without plural. */
export type TranslationFilter = (
  text: string,
  message: Message,
  form: number,
) => string | PromiseLike<string>;

/**
 * Rewrites the translations of a catalog with a built-in dialect such as `'en-GB'`, with dialect rules, or with a
 * function. A function is called for each msgstr in turn, empty ones included, and awaited before the next call.
 */
export async function filterCatalog(
  catalog: Catalog,
  filter: TranslationFilter | DialectName | DialectRules,
  options: FilterOptions = {},
): Promise<FilterResult> {
  if (typeof filter !== 'function') return deriveDialect(catalog, filter, options);

  const { keepHeader = true, onlyChanged = false } = options;
  const translations = listTranslations(catalog, !keepHeader);
  const texts: string[] = [];
  for (const { text, message, form } of translations) {
    const result: unknown = await filter(text, message, form);
    if (typeof result !== 'string') {
      const cause = `the filter returned ${typeof result} instead of a string for ${describeMessage(message)}`;
      fail('invalid-filter-output', cause, translationPlace(message));
    }
    texts.push(result);
  }
  return filterResult(catalog, replaceTranslations(catalog, translations, texts), onlyChanged);
}
