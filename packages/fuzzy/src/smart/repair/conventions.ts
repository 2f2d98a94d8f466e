// How languages punctuate. These apply only where a catalog has no example to follow.
import type { QuotePair } from './marks.js';

const NO_BREAK_SPACE = '\u00a0';

const SCRIPT_MARKS: readonly (readonly [script: RegExp, marks: Readonly<Record<string, string>>])[] = [
  [/[\u3041-\u30ff]/, { '.': '。', ',': '、', ':': '：', ';': '；', '?': '？', '!': '！' }],
  [/[\u3400-\u9fff]/, { '.': '。', ',': '，', ':': '：', ';': '；', '?': '？', '!': '！' }],
  [/[\u0620-\u06d3]/, { ',': '،', ';': '؛', '?': '؟' }],
  [/[\u0391-\u03c9]/, { '?': ';' }],
  [/[\u0531-\u0587]/, { '.': '։' }],
  [/[\u1200-\u135a]/, { '.': '።' }],
  [/[\u0e01-\u0e5b]/, { '.': '' }],
];

const DANDA_LANGUAGES = ['as', 'bn', 'hi', 'ne', 'or', 'pa', 'sa'];

/** The part of a locale that names the language: `pt` of `pt_BR`. */
function languageOf(locale: string): string {
  return locale.toLowerCase().replace(/[^a-z].*/, '');
}

/** How a language writes a punctuation mark after `text`, with any space before it. */
export function conventionalMark(mark: string, locale: string, text: string): string {
  const language = languageOf(locale);
  // Canadian French has the space only before a colon.
  if (language === 'fr' && (/^fr[-_]CA/i.test(locale) ? /^:/ : /^[:;?!]/).test(mark))
    return NO_BREAK_SPACE + mark;
  if (mark === '.' && DANDA_LANGUAGES.includes(language)) return '।';
  if (language === 'ko') return mark;
  return SCRIPT_MARKS.find(([script]) => script.test(text))?.[1][mark] ?? mark;
}

/** The quotes of the languages that do not make do with those of English. */
export function conventionalQuotes(locale: string): QuotePair | undefined {
  const language = languageOf(locale);
  if (language === 'fr') return [`«${NO_BREAK_SPACE}`, `${NO_BREAK_SPACE}»`];
  if (language === 'ja' || /^zh[-_](?:TW|HK|Hant)/i.test(locale)) return ['「', '」'];
  if (language === 'zh') return ['“', '”'];
  if (['be', 'ca', 'el', 'ru', 'uk'].includes(language)) return ['«', '»'];
  if (['bg', 'cs', 'de', 'lt', 'sk', 'sl'].includes(language)) return ['„', '“'];
  return ['hr', 'hu', 'pl', 'ro'].includes(language) ? ['„', '”'] : undefined;
}

export function invertsMarks(locale: string): boolean {
  return ['ast', 'es'].includes(languageOf(locale));
}

export function capitalizesNouns(locale: string): boolean {
  return ['de', 'gsw', 'lb', 'nds'].includes(languageOf(locale));
}

/** Turkish and Azerbaijani pair i with İ and ı with I. */
export function caseLocale(locale: string): string {
  return ['az', 'tr'].includes(languageOf(locale)) ? 'tr' : 'en';
}
