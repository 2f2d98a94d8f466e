// Random runs of tokens. They are no programs, but they put every token next to every other.
import type { Files, Random } from '#testing';

// A § becomes a new number, so that each difference shows where it comes from.
// prettier-ignore
const CALLS = [
  ' _(', ' _(', ' ngettext(', ' pgettext(', ' F(', ' f(', '(', ')', ')', ')', ',', ',', '"§"', '"§"', '"§"', '"§ %d"',
  '"same %s"', '"§ %y"', ' ', '\n', '\n', ' x ', '+', ';', '[1]', '=', ' _("§")', ' F(_("same %s"))',
];
const C_COMMENTS = [' /*§*/ ', ' /* §\n */ ', ' //§\n', ' /* xgettext:no-c-format */ '];

// prettier-ignore
const TOKENS = {
  c: [...CALLS, ...C_COMMENTS, '\n#define X ', '\n#if 1\n', " '\"' ", ' L', ' PRIu64 ', '{', '}', '\r\n', ' \\\n '],
  py: [...CALLS, ' #§\n', "'§'", ' """§\n""" ', ' r"\\n§"', ' u"\\u0041§"', ' b"§"', '"§ {a}"', '\r\n', ' \\\n '],
  js: [...CALLS, ...C_COMMENTS, "'§'", '=/"/g;', '=`§`', '=`${"§"}`', '{', '}', ' return ', '?', ':', '[', ']'],
  el: [
    '(_ ', '(_ ', '(ngettext ', '(pgettext ', '(F ', '(f ', '(', ')', ')', ')', '"§"', '"§"', '"§ %d"', '"§\n"', ' ', '\n',
    ' x ', ' [1] ', " '", ' ?" ', ' ?\\( ', ';§\n', ';; §\n', '(_ "§")',
  ],
};

export const SOUP_FORMATS = { c: 'c', py: 'python', js: 'javascript', el: 'elisp' } as const;

export type SoupLanguage = keyof typeof TOKENS;

export function randomSoups(random: Random, language: SoupLanguage, count: number): Files {
  let serial = 0;
  const soup = (): string => random.several(5, 30, () => random.pick(TOKENS[language])).join('');
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${index}.${language}`,
      `x\nx\n${soup().replaceAll('§', () => `s${serial++}`)}\n x \n x \n`,
    ]),
  );
}
