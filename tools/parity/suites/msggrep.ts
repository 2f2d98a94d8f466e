import { corpusFiles, corpusPath, poHeader, randomCatalog, Random, type ParityCase } from '#testing';
import { LAYOUTS, onHardFiles, randomLayout, seeded, words } from '../catalog-commands/shared.js';

const CLASSES = words('alnum alpha blank cntrl digit graph lower print punct space upper xdigit');
const LETTERS = [...'aaabbAé я1_-.*+?^$(){}[]|,\\\n😀'];
const COMMON_PIECES = words(
  String.raw`a a a b b é 1 . . * * ^ $ [ab] [^a] []a] [a-] [^]] [a-z] [+-b] [\] [[:alpha:]] [^[:punct:]b] [[.-.]] [[=a=]] \w \W \s \S \< \> \b \B \. \* \[ \1 \2 - , ] [ 😀`,
);
const OPERATORS = words('( ( ) ) | + ? { }');

function randomPattern(random: Random, extended: boolean, depth = 0): string {
  const spell = (operator: string): string => (extended ? operator : `\\${operator}`);
  const piece = (): string => {
    if (depth < 2 && random.chance(0.2))
      return spell('(') + randomPattern(random, extended, depth + 1) + spell(')');
    if (random.chance(0.08)) return spell('{') + random.pick(['1', '2', '0,1', '1,', ',2', ',']) + spell('}');
    if (random.chance(0.15)) return spell(random.pick(['|', '+', '?']));
    if (random.chance(0.05)) return random.pick(['', '\\']) + random.pick(OPERATORS);
    return random.pick(COMMON_PIECES);
  };
  return random.several(1, 4, piece).join('');
}

/** Short texts of the characters that patterns are made of. */
function haystack(): string {
  const random = new Random(1);
  const texts = new Set(
    random.several(300, 300, () => random.several(1, 5, () => random.pick(LETTERS)).join('')),
  );
  return poHeader() + [...texts].map((text) => `msgid ${JSON.stringify(text)}\nmsgstr ""\n`).join('\n');
}

function patternCase(random: Random): ParityCase {
  const syntax = random.pick(['', '', '-E', '-E', '-E', '-F', '-F -i']);
  const args = ['-K', ...words(syntax), '-e', randomPattern(random, syntax === '-E')];
  return { command: 'msggrep', args, stdin: haystack() };
}

// prettier-ignore
const CRITERIA = [
  '-K -e Open', '-K -e files$ -e ^a', '-K -F -i -e SAVE', '-T -E -e ö|ü', '-T -e ^Zeilen$', '-J -e men', '-J -e ^', '-C -e 1',
  '-X -e hint.[02]', '-K -f patterns', '-T -F -f patterns', '-N a.c', '-N *.c', '-N */[a-c].?', '-M one', '-M messages', '-v', '-K -i -e open',
];

export function generatedCase(random: Random): ParityCase {
  const catalog = randomCatalog(random, { domains: random.chance(0.3), header: random.chance(0.8) });
  const args = [
    ...random.several(1, 3, () => words(random.pick(CRITERIA))).flat(),
    ...randomLayout(random),
    'a.po',
  ];
  return { command: 'msggrep', args, files: { 'a.po': catalog, patterns: 'Quit\n%s\n' } };
}

export default function* cases(): Iterable<ParityCase> {
  const searches = [
    '-K -e file',
    '-v -K -E -e ^[A-Z].*[.:]$',
    '-K -F -i -e error',
    '-N *.c -N src/*',
    '-C -e . -X -e .',
  ];
  yield* onHardFiles('msggrep', [
    ...searches.map(words),
    ...LAYOUTS.map((layout) => [...layout, '-K', '-e', 'e']),
  ]);
  for (const [index, file] of corpusFiles('scripts').entries()) {
    const name = CLASSES[index % CLASSES.length];
    for (const pattern of [
      `^[[:${name}:]]`,
      '^[[:alpha:] ]+$',
      '[[:punct:]]$',
      String.raw`\<(\w+) \1\>`,
      '^.{3,5}$',
    ])
      yield { command: 'msggrep', args: ['-T', '-E', '-e', pattern, file] };
  }
  for (const pattern of ['^([a-z]+ ?)*$', '%.*%.*%.*%s', String.raw`(--\w+)?.*\1`])
    yield { command: 'msggrep', args: ['-K', '-E', '-e', pattern, corpusPath('merge/git-de/old.po')] };
  yield* seeded(120, generatedCase);
  yield* seeded(150, patternCase);
}
