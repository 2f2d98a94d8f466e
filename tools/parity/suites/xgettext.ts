import { Random, type Files, type ParityCase } from '#testing';
import { words } from '../catalog-commands/shared.js';
import { cSources, DJANGO, emacsLisp, HEADERS, sourcesIn, withList } from '../xgettext/real-sources.js';
import { sampleSources, SMALL_CASES, withoutDate } from '../xgettext/small-cases.js';
import { randomSoups, SOUP_FORMATS, type SoupLanguage } from '../xgettext/soups.js';

const LISTED = '--files-from=list --output=- --from-code=UTF-8 --debug';
const DJANGO_KEYWORDS =
  '-kgettext_noop -kgettext_lazy -kngettext_lazy:1,2 -kpgettext:1c,2 -kpgettext_lazy:1c,2';
/** GNU drops the bytes of an escape that makes no character, or aborts. */
const BYTE_ESCAPE = /\\(?:x[89a-f]|x[\da-f]{3}|[2-7][0-7]{2}|M-)/i;

const OLD = `# Old
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

# Mine
#. Theirs
#: old.c:1
#, fuzzy, no-wrap
msgid "one"
msgstr "één"

msgid "kept"
msgstr ""
`;
const OPTION_FILES = {
  'a.c': '/* Note */\ngettext ("one");\nngettext ("%d file", "%d files", n);\n',
  'sub/b.py': '_("zwei")\n_("one")\n',
  'latin.c': Buffer.from('gettext ("caf\xe9");\n', 'latin1'),
  'old.po': OLD,
  'out/keep': '',
  list: '# Sources\na.c\n\nsub/b.py\n',
};
// prettier-ignore
const OPTION_LINES = [
  'a.c', '-d app a.c', '-d - a.c', '-p out a.c', '-p out -o x.pot a.c', '-f list', '-D sub -D . b.py a.c', '-s -f list',
  '-F -f list', '-i a.c', '--strict a.c', '-w 20 a.c', '--no-location a.c', '--add-location=file -f list',
  '-mX -MY a.c', '-m a.c', '--omit-header a.c', '--foreign-user a.c', '--copyright-holder=Mé a.c',
  '--package-name=p --package-version=1 --msgid-bugs-address=b a.c', '--package-version=1 a.c', '-k -kfoo a.c',
  '-k -kfoo --force-po a.c', '-k a.c', '-L python a.c', '-C a.c', '-L nonesuch a.c', 'missing.c', 'latin.c', '',
  '--from-code=ISO-8859-1 latin.c', '-E --from-code=ISO-8859-1 latin.c', '-x old.po a.c', '-j -c -o old.po a.c',
  '-j --omit-header -o old.po a.c', '-j a.c', 'old.po', '--omit-header old.po', 'old.po a.c', 'a.c old.po', 'old.po old.po',
  '--flag=gettext:1:no-c-format a.c', '--flag=bad a.c', '--check=nonesuch a.c', '--qt --kde a.c', '-s -F a.c',
  '--stringtable-output sub/b.py', '--properties-output --omit-header sub/b.py', '-o - -LC -',
  '--omit-header --copyright-holder= --msgid-bugs-address= /dev/null',
];

function xgettext(line: string, files: Files, name?: string): ParityCase {
  return { command: 'xgettext', args: words(line), files, name, normalize: withoutDate };
}

function withoutByteEscapes(files: Files): Files {
  return Object.fromEntries(Object.entries(files).filter(([, bytes]) => !BYTE_ESCAPE.test(String(bytes))));
}

function* realCases(name: string, files: Files, options: string): Iterable<ParityCase> {
  yield xgettext(`${LISTED} ${options}`, withList(withoutByteEscapes(files)), name);
  yield xgettext(`${LISTED} -a -c`, withList(withoutByteEscapes(files)), name);
}

export default function* cases(): Iterable<ParityCase> {
  const samples = sampleSources();
  for (const args of Object.values(SMALL_CASES)) yield xgettext(args.join(' '), samples);
  for (const line of OPTION_LINES) yield { ...xgettext(line, OPTION_FILES), stdin: 'gettext ("piped");' };
  for (const check of ['ellipsis-unicode', 'space-ellipsis', 'quote-unicode', 'bullet-unicode'])
    yield xgettext(`--from-code=UTF-8 --check=${check} checks.c`, samples);

  const random = new Random(9);
  for (const language of Object.keys(SOUP_FORMATS) as SoupLanguage[]) {
    const format = SOUP_FORMATS[language];
    const options = `-c -k_ -kngettext:1,2 -kpgettext:1c,2 --flag=F:1:${format}-format --flag=F:2:pass-${format}-format`;
    for (const mode of ['', '-a'])
      yield xgettext(
        `${LISTED} ${options} ${mode}`,
        withList(randomSoups(random, language, 300)),
        'random tokens',
      );
  }

  yield* realCases("Django's Python", sourcesIn(DJANGO, /\.py$/), `-cTranslators ${DJANGO_KEYWORDS}`);
  yield* realCases("Django's JavaScript", sourcesIn(DJANGO, /\.js$/), `-c ${DJANGO_KEYWORDS}`);
  yield* realCases("Emacs's Lisp", emacsLisp(500), '-c -kmessage -kerror -kuser-error -kformat');
  yield* realCases('C headers', sourcesIn(HEADERS, /\.h$/, 1000), '-c -k_ -k__N -k__throw_out_of_range_fmt');
  const programs = cSources(1000);
  if (programs) yield* realCases('C programs', programs, '-cTRANSLATORS: -k_ -kN_ --flag=error:3:c-format');
}
