// Small random catalogs that reach the corners which real files seldom do.
import type { Random } from './random.js';

// prettier-ignore
const MSGIDS = [
  'a', 'ab', 'Open', 'Open file', 'Open files', 'Open the file', 'Save %s', 'Save %s as %s', 'Save %d', 'Close window',
  'Close all windows', 'one line\\nand another\\n', 'Quit', 'Quit now', '%(count)d items', '{name} left',
];
const TRANSLATIONS = [
  'x',
  'Datei öffnen',
  'Speichern %s',
  '%d Stück',
  'zwei\\nZeilen\\n',
  'Schließen',
  '{name}',
];
// prettier-ignore
const FLAGS = [
  'c-format', 'c-format', 'no-c-format', 'possible-c-format', 'python-format', 'python-brace-format', 'no-wrap',
  'range: 1..5', 'range: 0..9',
];
const PLURAL_RULES = [
  'nplurals=1; plural=0;',
  'nplurals=2; plural=n != 1;',
  'nplurals=3; plural=n%3;',
  'nplurals=INTEGER; plural=EXPRESSION;',
];

export interface CatalogShape {
  /** The share of messages that have a translation. */
  readonly translated?: number;
  readonly domains?: boolean;
  readonly duplicates?: boolean;
  /** A catalog without a header keeps to ASCII, since GNU would drop anything else. */
  readonly header?: boolean;
  readonly ascii?: boolean;
}

function randomComments(random: Random): string[] {
  const flags = [
    ...(random.chance(0.2) ? ['fuzzy'] : []),
    ...(random.chance(0.4) ? random.several(1, 2, () => random.pick(FLAGS)) : []),
  ];
  const references = random.several(
    0,
    2,
    () => `${random.pick(['a.c', 'b.c', 'src/c.c'])}${random.pick(['', ':1', ':2', ':10'])}`,
  );
  return [
    ...(random.chance(0.25) ? [`# note ${random.below(3)}`] : []),
    ...(random.chance(0.25) ? [`#. hint ${random.below(3)}`] : []),
    ...(references.length > 0 ? [`#: ${references.join(' ')}`] : []),
    ...(flags.length > 0 ? [`#, ${flags.join(', ')}`] : []),
  ];
}

function randomHeader(random: Random): string {
  const optional = [
    `Project-Id-Version: demo ${random.below(3)}`,
    `POT-Creation-Date: 202${random.below(3)}-01-01 00:00+0000`,
    `Language-Team: ${random.pick(['German <de@example.org>', 'none'])}`,
    'Language: de',
    `Plural-Forms: ${random.pick(PLURAL_RULES)}`,
    'X-Generator: none',
  ];
  const fields = [
    `Content-Type: text/plain; charset=${random.pick(['UTF-8', 'UTF-8', 'utf-8'])}`,
    ...optional.filter(() => random.chance(0.6)),
  ];
  const comments = random.chance(0.4) ? randomComments(random) : [];
  return [...comments, 'msgid ""', 'msgstr ""', ...fields.map((field) => `"${field}\\n"`)].join('\n');
}

function randomEntries(
  random: Random,
  { translated = 0.8, duplicates = false, header = true, ascii = false }: CatalogShape,
): string[] {
  const keys = random.several(0, 8, () =>
    [
      ...(random.chance(0.2) ? [`msgctxt "${random.pick(['', 'menu'])}"`] : []),
      `msgid "${random.pick(MSGIDS)}"`,
    ].join('\n'),
  );
  const translations =
    header && !ascii ? TRANSLATIONS : TRANSLATIONS.map((text) => text.replace(/[^ -~]/g, 'o'));
  const entries = (duplicates ? keys : [...new Set(keys)]).map((key) => {
    const filled = random.chance(translated);
    const form = (index: number): string =>
      filled && (index === 0 || random.chance(0.9)) ? random.pick(translations) : '';
    const body = random.chance(0.25)
      ? [
          key,
          `msgid_plural "${random.pick(['%d files', 'many'])}"`,
          ...random.several(1, 3, (index) => `msgstr[${index}] "${form(index)}"`),
        ]
      : [key, `msgstr "${form(0)}"`];
    const previous = random.chance(0.15) ? [`#| msgid "${random.pick(MSGIDS)}"`] : [];
    const lines = [...previous, ...body].join('\n');
    const obsolete = random.chance(0.15) && keys.indexOf(key) === keys.lastIndexOf(key);
    return [...randomComments(random), obsolete ? lines.replace(/^(?:#(\|))? ?/gm, '#~$1 ') : lines].join(
      '\n',
    );
  });
  return header ? [randomHeader(random), ...entries] : entries;
}

/** The text of a catalog that mixes fuzzy, obsolete, plural and context entries over a few msgids. */
export function randomCatalog(random: Random, shape: CatalogShape = {}): string {
  const domains = shape.domains ? ['one', 'two'].filter(() => random.chance(0.6)) : [];
  const first = shape.domains && random.chance(0.2) ? [] : randomEntries(random, shape);
  const entries = [
    ...first,
    ...domains.flatMap((name) => [`domain "${name}"`, ...randomEntries(random, shape)]),
  ];
  return entries.map((entry) => `${entry}\n`).join('\n');
}
