import { readdirSync } from 'node:fs';
import {
  corpusFiles,
  corpusPath,
  PORTABLE_CHARSETS,
  randomCatalog,
  type ParityCase,
  type Random,
} from '#testing';
import { LAYOUTS, onHardFiles, randomLayout, seeded, words } from '../catalog-commands/shared.js';

const COUNTS = ['', '', '-u', '--more-than=1', '--more-than=0', '-> 2', '-<3', '--less-than=3 --more-than=1'];
const CHARSETS = ['', '', '', '-t UTF-8', '-t iso-8859-1', '--to-code=CP1250', '-t ASCII'];

/** A catalog in UTF-8 or a Latin charset. Most have a plural on the same msgids, since a clash is an error. */
function randomInput(random: Random, duplicates = false): Buffer {
  const shape = {
    domains: random.chance(0.2),
    header: random.chance(0.85),
    translated: random.pick([0.8, 0.4]),
    duplicates,
  };
  const text = randomCatalog(random, shape);
  const charset = random.pick(['', '', 'ISO-8859-1', 'iso-8859-15']);
  return charset === '' ? Buffer.from(text) : Buffer.from(text.replace(/utf-8/gi, charset), 'latin1');
}

export function generatedCase(random: Random): ParityCase {
  const command = random.pick([
    'msgcat',
    'msgcat',
    'msgcat',
    'msgcomm',
    'msgcomm',
    'msguniq',
    'msgconv',
    'msgen',
  ]);
  const files = {
    'a.po': randomInput(random, command === 'msguniq'),
    'b.po': randomInput(random),
    'sub/c.po': randomInput(random),
    list: '# names\nb.po\n\nsub/c\n',
  };
  const inputs = random.pick([
    'a.po b.po',
    'a.po b.po sub/c.po',
    '-f list a.po',
    '-D sub -D . c a',
    '- a.po',
  ]);
  const [count, charset, first, language] = [
    COUNTS,
    CHARSETS,
    ['', '', '--use-first'],
    ['', '', '--lang=pt_BR'],
  ].map((choices) => random.pick(choices));
  const lines: Record<string, string> = {
    msgcat: `${count} ${charset} ${first} ${language} ${inputs}`,
    msgcomm: `${count} ${charset} ${inputs}`,
    msguniq: `${random.pick(['', '-d', '-u'])} ${charset} ${first} a.po`,
    msgconv: `${charset} a.po`,
    msgen: `${language} a.po`,
  };
  return {
    command,
    args: [...randomLayout(random), ...words(lines[command] ?? '')],
    files,
    stdin: files['b.po'],
  };
}

function* corpusCases(): Iterable<ParityCase> {
  yield* onHardFiles('msgcat', LAYOUTS);
  yield* onHardFiles('msgconv', [['-t', 'UTF-8'], [], ['-t', 'GB18030']]);
  yield* onHardFiles('msguniq', ['', '-u', '--use-first', '-t UTF-8'].map(words));
  yield* onHardFiles('msgen', [[], ['--lang=en']]);

  for (const [index, name] of readdirSync(corpusPath('merge')).entries()) {
    const pair = ['old.po', 'new.po'].map((file) => corpusPath('merge', name, file));
    yield { command: 'msgcat', args: pair };
    yield {
      command: 'msgcat',
      args: ['--use-first', ...words(COUNTS[index % COUNTS.length] ?? ''), ...pair],
    };
    yield { command: 'msgcomm', args: [...words(COUNTS[index % COUNTS.length] ?? ''), ...pair] };
    yield { command: 'msgen', args: [corpusPath('merge', name, 'new.pot')] };
  }
  for (const inputs of [corpusFiles('charsets'), corpusFiles('scripts'), corpusFiles('project')]) {
    for (const options of ['', '--use-first', '--more-than=2 -s'])
      yield { command: 'msgcat', args: [...words(options), ...inputs] };
    yield { command: 'msgcomm', args: inputs };
  }
  yield {
    command: 'msgcomm',
    args: ['--omit-header', corpusPath('project/geany.pot'), corpusPath('merge/git-de/new.pot')],
  };
}

/** Each charset gets a real catalog of a script that it may have. One that it lacks must fail on both sides. */
function* charsetCases(): Iterable<ParityCase> {
  const sourceFor = (charset: string): string => {
    if (charset.startsWith('GB')) return 'charsets/vim-zh_CN.cp936.po';
    if (/BIG5|950|TW/.test(charset)) return 'charsets/vim-zh_TW.po';
    if (/JP|JIS|932/.test(charset)) return 'merge/vim-ja-eucjp/old.po';
    if (/KR|949|JOHAB/.test(charset)) return 'charsets/vim-ko.po';
    if (/KOI8|866|1251|-5$/.test(charset)) return 'charsets/vim-ru.cp1251.po';
    return /-2$|-13|1250|1257/.test(charset) ? 'charsets/vim-pl.cp1250.po' : 'project/geany.pot';
  };
  for (const charset of [...PORTABLE_CHARSETS, 'UTF-8'])
    yield {
      command: 'msgconv',
      args: ['-t', charset, corpusPath(sourceFor(charset))],
      deliberate: charset === 'JOHAB' ? 'GNU refuses the won sign' : undefined,
    };
}

export default function* cases(): Iterable<ParityCase> {
  yield* corpusCases();
  yield* charsetCases();
  yield* seeded(250, generatedCase);
}
