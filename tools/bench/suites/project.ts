import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { corpusFiles, inFolder, launcher, type CommandLine, type Files } from '#testing';
import { memoryRow, peakMegabytes, speedRow, timeCommands, type Row } from '../measure.js';

const ROUNDS = 5;

/** Both sides start from a fresh copy, and both pay for making it. */
const FRESH = 'rm -rf work out && cp -R po work && mkdir out';

/** `msgkit check` and `msgfmt -c` both find an error in the corpus. xargs says so with 123. */
const MAY_FIND_ERRORS = '|| test $? = 1 -o $? = 123';

/** The project in `po/`, with each locale there as many times as asked. */
function projectFiles(copies: number): Files {
  const entries = corpusFiles('project').flatMap((file) => {
    const name = basename(file);
    const copyNames = Array.from({ length: copies - 1 }, (_, copy) => name.replace('.po', `@${copy}.po`));
    const bytes = readFileSync(file);
    return [name, ...(name.endsWith('.pot') ? [] : copyNames)].map((copy) => [`po/${copy}`, bytes] as const);
  });
  return Object.fromEntries(entries);
}

/** Runs a script in which `"$@"` is a command. */
function shell(script: string, command: CommandLine): CommandLine {
  return ['sh', '-c', script, 'sh', ...command];
}

function ours(words: string): CommandLine {
  return shell(`${FRESH} && "$@" ${words}`, launcher('msgkit', 'msgkit'));
}

function gnu(program: string, words: string): CommandLine {
  const script = `${FRESH} && cd work && ls *.po | xargs -P ${availableParallelism()} -I {} "$@" ${words}`;
  return shell(script, launcher('gnu', program));
}

function speedRows(folder: string): Row[] {
  const msgmerge = gnu('msgmerge', '--quiet --update --backup=none --previous {} *.pot');
  const [gnuUpdate, exact, smart] = timeCommands(
    [msgmerge, ours('update --match=gnu work'), ours('update work')],
    ROUNDS,
    folder,
  );
  const compare = (work: string, words: string, gnuWords: string): Row =>
    speedRow(
      work,
      ...timeCommands([ours(words), gnu('msgfmt', gnuWords)], 2 * ROUNDS, folder),
      'GNU under xargs',
    );
  return [
    speedRow('msgkit update --match=gnu', exact, gnuUpdate, 'GNU under xargs'),
    speedRow('msgkit update', smart, gnuUpdate, 'GNU under xargs'),
    compare('msgkit check', `check work ${MAY_FIND_ERRORS}`, `-c -o /dev/null {} ${MAY_FIND_ERRORS}`),
    compare('msgkit compile', 'compile work -o out', '--check-format -o ../out/{}.mo {}'),
  ];
}

export default function* rows(): Iterable<Row> {
  yield* inFolder(projectFiles(1), speedRows);
  for (const copies of [1, 4, 16]) {
    const files = projectFiles(copies);
    const peak = inFolder(files, (folder) => peakMegabytes(ours('update --match=gnu work'), folder));
    yield memoryRow(`msgkit update --match=gnu, ${Object.keys(files).length - 1} locales`, peak);
  }
}
