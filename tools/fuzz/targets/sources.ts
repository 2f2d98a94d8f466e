// The scanners of xgettext.
import { printPo } from '@msgkit/po';
import { extract, type ExtractOptions } from '@msgkit/xgettext';
import { oneOf, testData, tokens, type Target, type Targets } from '../target.js';

const COMMON_TOKENS = tokens`( ) [ ] { } , " ' \ \␤ \x \u \U \ud800 \U00110000 \777 ␤ ␣ + gettext( _( ngettext( "a" %s`;

const C = String.raw`/* TRANSLATORS: a note */ printf (ngettext ("%d " "file", "%" PRIu64 " files\n", n), 'x');
#define A pgettext ("menu", u8"\303\251\u00e9") // xgettext: no-c-format
auto s = gettext (R"x(raw)x"); error ("Bad %s", 1'000);
DEFUN ("car", Fcar, Scar, 1, 1, 0, doc: /* Return the car.
usage: (car LIST) */)`;

const PYTHON = String.raw`# coding: utf-8
# TRANSLATORS: a note
print(_("a %(b)s" 'c\N{BULLET}') % x, ngettext(u'''one
''', r"many\n", n), f"{_('x')!r:>{w}}", b"\xff")`;

const JAVASCRIPT = `// TRANSLATORS: a note
const a = _('x\\u{e9}' + "y") / 2, r = /[/"]/g, t = \`a\${gettext(\`b\`)}\`;
export default () => <p title={pgettext('c', 'd')}>it's {ngettext('a', 'b', n)}</p>;`;

const LISP = String.raw`;; TRANSLATORS: a note
(defun f (x) "Do it.\nNow." (interactive "sName: ") (message (_ "a \x41\ \C-a %s") ?\" ?\( '(a . b) #'g [1 2]))
(defcustom v 1 "A \\[value]." :type '(choice (const :tag "One" 1)))`;

function sourceTarget(
  sample: Target['sample'],
  words: readonly string[],
  ...modes: ExtractOptions[]
): Target {
  return {
    sample,
    tokens: [...COMMON_TOKENS, ...words],
    run(content) {
      const options = { fromCode: 'UTF-8', commentTag: '', ...modes[content.length % modes.length] };
      printPo(extract([{ name: 'source', content }], options).catalog);
    },
  };
}

export const SOURCE_TARGETS: Targets = {
  'xgettext-c': sourceTarget(
    oneOf(C, testData('sample/src/garden.c')),
    tokens`/* */ // # #line␣ R"( )" L" ??/ PRId32 doc:␣ DEFUN␣(`,
    { language: 'C', trigraphs: true },
    { language: 'C++', take: 'all' },
    { language: 'C', take: 'emacs' },
    { language: 'C', take: 'docstrings' },
  ),
  'xgettext-python': sourceTarget(
    oneOf(PYTHON),
    tokens`# """ ''' r" f" f"{ b" \N{ coding:␣ latin-1`,
    { language: 'Python' },
    { language: 'Python', take: 'all' },
  ),
  'xgettext-javascript': sourceTarget(
    oneOf(JAVASCRIPT),
    tokens`/* */ // / ´ $ <a> </a> < > \u{ => .a "a"+ as␣ :`,
    { language: 'JavaScript' },
    { language: 'JSX' },
    { language: 'TSX', take: 'all' },
  ),
  'xgettext-lisp': sourceTarget(
    oneOf(LISP),
    tokens`; ? ?\ # #( #1= #@ ´ ,@ . \C- \M- \^ \N{ (_␣ (defun␣ (concat␣`,
    { language: 'EmacsLisp' },
    { language: 'EmacsLisp', take: 'emacs' },
    { language: 'EmacsLisp', take: 'docstrings' },
  ),
};
