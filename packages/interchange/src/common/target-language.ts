import {
  getHeaderField,
  hasTranslation,
  isHeader,
  type Catalog,
  type Diagnostic,
} from '@msgkit/catalog-core';
import { toLanguageTag, UNDETERMINED } from './languages.js';
import type { WriteOptions } from './options.js';

/** The BCP 47 tags that a TMX or XLIFF file must give its two sides. */
export function languageTagsOf(
  catalog: Catalog,
  options: WriteOptions,
): { source: string; target: string; diagnostics: Diagnostic[] } {
  const source =
    toLanguageTag(options.sourceLocale ?? getHeaderField(catalog, 'X-Source-Language') ?? '') ?? 'en';
  const target =
    toLanguageTag(getHeaderField(catalog, 'Language') ?? '') ?? toLanguageTag(options.locale ?? '');
  const diagnostics: Diagnostic[] = [];
  if (
    target === undefined &&
    catalog.messages.some((message) => !isHeader(message) && hasTranslation(message))
  ) {
    diagnostics.push({
      code: 'unknown-language',
      severity: 'warning',
      message: `the catalog does not name its language, so its translations are marked "${UNDETERMINED}" (undetermined)`,
      fix: "give --locale, or fill in the header's Language field",
    });
  }
  return { source, target: target ?? UNDETERMINED, diagnostics };
}
