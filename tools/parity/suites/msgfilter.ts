import { basename } from 'node:path';
import { corpusFiles, corpusPath, poHeader, Random, randomCatalog, type ParityCase } from '#testing';

const SED_CALLS = [
  ['-e', 's/ß/ss/g'],
  ['s/^/> /'],
  ['-e', 's/$/./', '-e', 'y/abc/xyz/'],
  ['-E', String.raw`s/([a-z]+) ([a-z]+)/\2\n\1/2; s|e*|E|`],
  ['s/.*//'],
  [String.raw`s/\n/ /g`],
  ['1d'],
  ['-n', '$p'],
  [String.raw`N;s/\n/ /`],
];

const LAYOUTS = [
  [],
  ['--no-wrap', '--indent'],
  ['-w', '40', '-s'],
  ['-F', '-n', 'file'],
  ['--add-location=never', '--strict'],
  ['-E', '--no-location', '--force-po'],
  ['--no-escape', '--newline'],
];

const USAGE = [
  ['msgfilter'],
  ['msgfilter', 'sed'],
  ['msgfilter', 'no-such-program'],
  ['msgfilter', 'false'],
  ['msgfilter', 'quot', 'argument'],
  ['msgfilter', '-e', 'cat'],
  ['msgfilter', '-s', '-F', 'cat'],
  ['msgfilter', '-i', 'in.po', '-i', 'in.po', 'cat'],
  ['msgfilter', '-i', 'missing.po', 'cat'],
  ['msgfilter', '--d', '.', '--o=out.po', '--inp', 'in', '--k', 'rev'],
  ['msgfilter', '-i', 'in.po', '-o', 'in.po', 'sed', 's/a/b/'],
  ['msgfilter', 'sed', 's/a/b'],
  ['msgfilter', '--keep-header', 'wc'],
  ['msgfilter', 'cat', '/dev/stdin'],
  ['msgfilter', '--keep-header', '--newline', 'tr', '-d', String.raw`\n`],
  ['msgexec'],
  ['msgexec', 'no-such-program'],
  ['msgexec', 'true'],
  ['msgexec', '--newline', '0', 'argument'],
  ['msgexec', 'grep', 'Datei'],
  ['msgexec', 'sh', '-c', 'cat; exit ${#MSGEXEC_MSGID}'],
  ['msgexec', 'sh', '-c', 'cat; exit 127'],
  ['msgexec', 'sh', '-c', 'cat; kill $$'],
  ['recode-sr-latin', 'argument'],
] as const;

function* usageCases(): Generator<ParityCase> {
  const catalog = `${poHeader()}msgid "file"\nmsgstr "eine Datei"\n\nmsgid "no"\nmsgstr ""\n`;
  for (const [command, ...args] of USAGE)
    yield { command, args, stdin: catalog, files: { 'in.po': catalog } };
}

function* randomCases(): Generator<ParityCase> {
  for (let seed = 0; seed < 36; seed++) {
    const random = new Random(seed);
    const call = {
      name: `seed ${seed}`,
      files: { 'in.po': randomCatalog(random, { domains: seed % 4 === 0 }) },
    };
    const options = ['-i', 'in.po', ...random.pick(LAYOUTS)];
    const sed = SED_CALLS[seed % SED_CALLS.length] ?? [];
    yield { ...call, command: 'msgfilter', args: [...options, '--keep-header', 'sed', ...sed] };
    yield {
      ...call,
      command: 'msgfilter',
      args: [...options, ...random.pick([['cat'], ['quot'], ['sed', 's/e/é/2']])],
    };
    if (seed % 3 !== 0) continue;
    const report = (prefix: string): string[] => ['sh', '-c', `cat; env | grep ^${prefix}_ | sort`];
    yield { ...call, command: 'msgfilter', args: [...options, '--keep-header', ...report('MSGFILTER')] };
    yield { ...call, command: 'msgexec', args: ['-i', 'in.po', '--newline', ...report('MSGEXEC')] };
  }
}

/** Every text of up to `length` characters from an alphabet. */
function allTexts(alphabet: string, length: number): string[] {
  if (length === 0) return [''];
  return [
    '',
    ...allTexts(alphabet, length - 1).flatMap((text) => [...alphabet].map((first) => first + text)),
  ];
}

function* builtInCases(): Generator<ParityCase> {
  const entries = allTexts('"\'` a\n', 6).map(
    (text, index) => `msgid "${index}"\nmsgstr ${JSON.stringify(text)}\n`,
  );
  for (const args of [['quot'], ['boldquot'], ['--newline', 'quot']])
    yield { command: 'msgfilter', args, name: 'every short text', stdin: poHeader() + entries.join('') };

  const characters = Array.from({ length: 0x600 }, (_, point) => String.fromCodePoint(point));
  const stdin = [...characters.map((other) => `${other}Љ Џ${other}`), ...allTexts('ЊњАа _', 4)].join('\n');
  yield { command: 'recode-sr-latin', args: [], name: 'every neighbour', stdin };
}

function* corpusCases(): Generator<ParityCase> {
  const serbian = corpusPath('dialects/util-linux-sr.po');
  yield { command: 'msgfilter', args: ['-i', serbian, 'recode-sr-latin'] };
  yield { command: 'msgfilter', args: ['-i', corpusPath('merge/git-de/new.po'), 'sed', '-e', 's/ß/ss/g'] };
  yield {
    command: 'msgfilter',
    args: ['-i', corpusPath('charsets/vim-zh_CN.cp936.po'), 'sed', 's/E/e/'],
    env: { LC_ALL: 'C' },
  };
  yield { command: 'msgfilter', args: ['-i', corpusPath('charsets/vim-cs.po'), 'sed', 's/8859-2/8859-1/'] };
  yield { command: 'msgexec', args: ['-i', corpusPath('charsets/vim-ko.po'), 'cat'] };
  for (const path of ['charsets', 'scripts', 'dialects'].flatMap((folder) => corpusFiles(folder))) {
    yield { command: 'msgexec', args: ['-i', path, '0'] };
    const deliberate = path.endsWith('vim-zh_TW.po')
      ? 'GNU breaks a Big5 character whose second byte is a backslash at the end of a comment'
      : undefined;
    yield {
      command: 'msgfilter',
      args: ['-i', path, basename(path).length % 2 ? 'quot' : 'boldquot'],
      deliberate,
    };
  }
}

export default function* cases(): Generator<ParityCase> {
  yield* usageCases();
  yield* randomCases();
  yield* builtInCases();
  yield* corpusCases();
}
