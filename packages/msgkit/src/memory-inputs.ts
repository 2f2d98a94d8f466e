// Chooses what goes into a translation memory: finished translations, all in one language.
import {
  fail,
  getHeaderField,
  isHeader,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { fitFor, SAME_REGION_FIT, toLanguageTag, toUnicode } from '@msgkit/interchange';

/** The header and the finished messages of one catalog. */
export interface Input {
  readonly messages: readonly Message[];
  /** How near its language is to the memory's. */
  readonly fit: number;
}

function languageOf(catalog: Catalog): string | undefined {
  const language = getHeaderField(catalog, 'Language');
  return language !== undefined && toLanguageTag(language) !== undefined ? language : undefined;
}

export function isFinished(message: Message): boolean {
  return !message.fuzzy && !message.obsolete && !isHeader(message) && message.msgstr.every(Boolean);
}

/** The header and the finished messages, in UTF-8. A damaged byte in what is left behind does no harm. */
function usableMessages({ messages }: Catalog): readonly Message[] {
  const usable = messages
    .filter((message) => isHeader(message) || isFinished(message))
    .map((message) => (isHeader(message) ? { ...message, comments: [] } : message));
  return toUnicode({ messages: usable }).messages;
}

/** The finished translations of the catalogs in one language: `locale`, or the only one that they have. */
export function chooseInputs(
  catalogs: readonly Catalog[],
  locale: string | undefined,
  diagnostics: Diagnostic[],
): { inputs: Input[]; language: string | undefined } {
  const languages = [...new Set(catalogs.flatMap((catalog) => languageOf(catalog) ?? []))];
  const language = locale ?? languages[0];
  const fit = fitFor(language ?? '');
  const foreign = languages.filter((other) => fit(other) === 0);
  if (locale === undefined && foreign.length > 0)
    fail('several-languages', `the catalogs are in several languages: ${languages.join(', ')}`, {
      fix: 'choose one with --locale',
    });

  const inputs = catalogs.flatMap((catalog) => {
    const own = locale === undefined ? undefined : languageOf(catalog);
    const nearness = own === undefined ? SAME_REGION_FIT : Math.min(fit(own), SAME_REGION_FIT);
    return nearness === 0 ? [] : { messages: usableMessages(catalog), fit: nearness };
  });
  if (foreign.length === 0) return { inputs, language };
  if (inputs.length === 0)
    fail(
      'language-not-found',
      `there are no translations into ${locale}; the catalogs have ${foreign.join(', ')}`,
    );
  diagnostics.push({
    code: 'left-out',
    severity: 'warning',
    message: `left out the catalogs in ${foreign.join(', ')}`,
  });
  return { inputs, language };
}
