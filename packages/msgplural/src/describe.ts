import { formatPluralForms } from '@msgkit/plural';
import { numbersByForm } from './samples.js';
import { requireLanguage } from './subject.js';

/** The plural rule of a locale, for people. */
export interface PluralDescription {
  /** The value of the Plural-Forms field. */
  readonly pluralForms: string;
  /** For each form, the first numbers that it serves, and whether there are more. */
  readonly forms: readonly { readonly examples: readonly number[]; readonly more: boolean }[];
}

const EXAMPLES = 10;

/** The header for a locale, with example numbers for each form. Throws a `CatalogError` if its rule is not known. */
export function describePlurals(locale: string): PluralDescription {
  const { standard } = requireLanguage(locale);
  const served = numbersByForm(standard);
  const forms = Array.from({ length: standard.nplurals }, (_, form) => {
    const numbers = (served.get(form) ?? []).map(Number).sort((a, b) => a - b);
    return { examples: numbers.slice(0, EXAMPLES), more: numbers.length > EXAMPLES };
  });
  return { pluralForms: formatPluralForms(standard), forms };
}
