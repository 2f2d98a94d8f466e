import { corpusPath, launcher, type CommandLine, type Maker } from '#testing';
import { milliseconds, speedRow, timeCommands, type Row } from '../measure.js';

const GERMAN = 'merge/git-de/new.po';

const DIALECTS = [
  ['de-CH', GERMAN],
  ['en-GB', 'merge/git-de/new.pot'],
  ['pseudo', GERMAN],
  ['sr-Latn', 'dialects/util-linux-sr.po'],
  ['zh-TW', 'merge/git-zh_CN/new.po'],
  ['zh-CN', 'project/zh_TW.po'],
] as const;

/** Each of these is started once for every translation. */
const PROGRAMS = [
  ['msgfilter', 'cat'],
  ['msgfilter', 'sed', '$!N'],
  ['msgfilter', 'awk', '1'],
  ['msgexec', 'sh', '-c', 'cat'],
] as const;

function commandLine(maker: Maker, command: string, file: string, words: readonly string[]): CommandLine {
  return launcher(maker, command, '-i', corpusPath(file), ...words);
}

export default function* rows(): Generator<Row> {
  const sed = ['sed', '-e', 's/ß/ss/g'];
  // GNU's run is long and ours is short, so they take turns: a slow second of the machine must not decide the ratio.
  const [oursWithSed, gnuWithSed] = timeCommands(
    [commandLine('msgkit', 'msgfilter', GERMAN, sed), commandLine('gnu', 'msgfilter', GERMAN, sed)],
    5,
  );
  yield speedRow(`msgfilter ${sed.join(' ')}, git-de`, oursWithSed, gnuWithSed);

  for (const [dialect, file] of DIALECTS) {
    const [time] = timeCommands([commandLine('msgkit', 'msgfilter', file, [`--dialect=${dialect}`])], 5);
    yield { work: `msgfilter --dialect=${dialect}, ${file}`, ours: milliseconds(time), peer: '', result: '' };
  }

  for (const [command, ...words] of PROGRAMS) {
    const [ours, gnu] = timeCommands(
      [commandLine('msgkit', command, GERMAN, words), commandLine('gnu', command, GERMAN, words)],
      1,
    );
    const result = `${(ours / gnu).toFixed(2)} times GNU's time`;
    yield { ...speedRow(`${command} ${words.join(' ')}, git-de`, ours, gnu), result };
  }
}
