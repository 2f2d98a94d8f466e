import { cldrLanguages, languageCodes } from '@msgkit/plural';
import { toLanguageTag } from '../common/languages.js';

/** Languages with regional forms that head columns, as in "Portuguese (Brazil)" or "Simplified Chinese". */
const REGIONAL =
  'pt-BR pt-PT zh-Hans zh-Hant zh-CN zh-TW zh-HK en-US en-GB en-AU en-CA fr-FR fr-CA es-ES es-MX es-419 de-DE de-AT de-CH nl-BE sr-Latn sr-Cyrl';

let tagsByName: Map<string, string> | undefined;

/** The words of a name in alphabetical order, so that "Chinese (Simplified)" is "Simplified Chinese". */
function normalize(name: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []).sort().join(' ');
}

function indexNames(): Map<string, string> {
  const names = new Map<string, string>();
  const dialects = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const standard = new Intl.DisplayNames('en', {
    type: 'language',
    fallback: 'none',
    languageDisplay: 'standard',
  });
  const tags = [...cldrLanguages().flatMap((code) => toLanguageTag(code) ?? []), ...REGIONAL.split(' ')];
  for (const tag of tags) {
    const hasOwnName = tag.length === 2 && Intl.DisplayNames.supportedLocalesOf(tag).length > 0;
    const own = hasOwnName ? new Intl.DisplayNames(tag, { type: 'language', fallback: 'none' }) : undefined;
    const canonical = new Intl.Locale(tag).toString();
    for (const name of [dialects.of(tag), standard.of(tag), own?.of(tag)])
      if (name) names.set(normalize(name), canonical);
  }
  return names;
}

function asCode(text: string): string | undefined {
  const isCode = /^[a-z]{2,3}(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3}))*(?:@\w+)?$/i.test(text);
  return isCode && languageCodes(text).some((code) => cldrLanguages().includes(code))
    ? toLanguageTag(text)
    : undefined;
}

/** The language that a column's title names: by code, in English, in the language itself, or as in "German (de)". */
export function languageOfTitle(title: string): string | undefined {
  const inBrackets = /[([]([^()[\]]+)[)\]]$/.exec(title)?.[1] ?? '';
  const byName = (name: string): string | undefined => (tagsByName ??= indexNames()).get(normalize(name));
  return asCode(title) ?? byName(title) ?? asCode(inBrackets) ?? byName(inBrackets);
}
