/** Nothing that passes this can lead out of a folder, whether it stands in a path or in a URL. */
const LOCALE = /^([a-z][\w-]{0,34})(\.[\w-]{1,20})?(@[\w-]{1,20})?$/i;

/** The names to try for one locale, the most specific first. For a POSIX name this is glibc's order. */
function expandLocale(locale: string): string[] {
  const [, name, codeset = '', modifier = ''] = LOCALE.exec(locale) ?? [];
  if (!name) return [];
  // Browsers and HTTP say `de-at` where gettext's folders say `de_AT`.
  const parts = name
    .split(/[-_]/)
    .map((part, index) => (index > 0 && part.length === 2 ? part.toUpperCase() : part));
  const names = [name, ...parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('_'))];
  // `zh-Hant-TW` also tries `zh_TW`, before plain `zh`.
  if (parts.length > 2) names.splice(-1, 0, `${parts[0]}_${parts[2]}`);
  // Chinese catalogs are named for a territory, and tags for a script.
  const territory = { Hans: 'CN', Hant: 'TW' }[parts[0] === 'zh' ? (parts[1] ?? '') : ''];
  if (typeof territory === 'string') names.splice(-1, 0, `zh_${territory}`);
  const codesets = [codeset, codeset.toLowerCase().replace(/[-_]/g, ''), ''];
  return [modifier, ''].flatMap((last) =>
    names.flatMap((first) => codesets.map((middle) => first + middle + last)),
  );
}

/** The names to try for a list of preferred locales. It ends at `C` or `POSIX`, and after the source's language. */
export function fallbackChain(locales: readonly string[], sourceLanguage?: string): string[] {
  const chain: string[] = [];
  for (const locale of locales) {
    if (locale === 'C' || locale === 'POSIX') break;
    const names = expandLocale(locale);
    chain.push(...names);
    if (sourceLanguage && names.includes(sourceLanguage)) break;
  }
  return [...new Set(chain)];
}

/** The locales that an environment's variables ask for, as glibc reads them. */
export function localesFromEnvironment(variables: Readonly<Record<string, string | undefined>>): string[] {
  const locale = variables.LC_ALL || variables.LC_MESSAGES || variables.LANG || 'C';
  // In the C locale a script must be able to rely on the original messages, so LANGUAGE does not count there.
  if (locale === 'C' || locale === 'POSIX') return [];
  return (variables.LANGUAGE || locale).split(':').filter(Boolean);
}
