// The parts of a message that are not prose, as the sources of regular expressions. They go by looks and not by
// format flags, which memories and many catalogs lack.

const re = String.raw;

/** Scripts that put no space between words, or none between a word and its particles. */
export const UNSPACED = re`\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7af\uf900-\ufaff`;

/** The letters of other scripts. Ranges compile many times as fast as `\p{L}`, which counts in a short run. */
export const LETTER = re`A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u037d\u0386\u0388-\u0588\u0591-\u05f2\u0620-\u0669\u066e-\u06d3\u06d5-\u0963\u0966-\u0dff\u0f40-\u0fbc\u10a0-\u135f\u13a0-\u167f\u1e00-\u1fff\u200c\u200d`;

export const PLACEHOLDER = [
  re`%%`,
  re`%(?:\([^()\s]*\)|\d+\$)?[-+#0']*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:<PRI\w+>|(?:hh|ll|[hlLjzt])?[diouxXeEfgGcs]|[A-Za-z@])`,
  re`%\d+|%<\w+>[a-z]?`,
  re`\{\{ ?[\w.$]+ ?\}\}|[$%#]?\{[\w.$]*(?:[:!,][^{}\s]*)?\}|\$[A-Za-z_]\w*|\$\d`,
].join('|');

const BARE_TAGS = 'a|b|i|u|p|s|br|em|li|ol|ul|tt|big|div|sub|sup|span|small|strong';

/** Tags and entities. A bare `<file>` is none: usage lines translate it. */
export const MARKUP = re`</[\w:-]+>|<(?:${BARE_TAGS})>|<[\w:-]+(?: +[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'))+ ?/?>|<\w+ ?/>|&(?:[a-z]{2,8}|#\w{1,7});`;

/** A URL, an e-mail address or an absolute path, without the punctuation of the sentence around it. */
export const ADDRESS = re`(?:[a-z]{2,10}://|www\.)[\w.~:/?#@!$&*+,;=%-]*[\w/#=]|[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+|(?<![${LETTER}\w<>)\]}/])~?/[\w.][\w./-]*[\w/]`;

export const OPTION = re`(?<![${LETTER}\d-])(?:--(?:\[no-\])?[A-Za-z\d][\w-]*|-[A-Za-z\d]\w*(?![${LETTER}]))`;

/** Letters and digits, with the dots of a file name, the separators of a number and the apostrophe of a contraction. */
export const WORD = re`[${LETTER}\w]+(?:(?:\.(?=[a-z\d])|,(?<=\d,)(?=\d)|::|['’](?=[${LETTER}]))[${LETTER}\w]+)*`;

/** What can follow plain letters without making them part of anything longer. */
export const WORD_END = re`(?=[ \n,;)\]>="]|[.:](?: |$)|$)`;

/** Whether a word is a number, a name in code or an abbreviation, which translators copy. */
export function isLiteral(word: string): boolean {
  return /[\d_.:]|[A-Za-z][A-Z]/.test(word);
}
