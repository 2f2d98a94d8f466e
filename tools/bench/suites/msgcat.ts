import { corpusPath, inFolder, launcher, poHeader, type CommandLine, type Maker } from '#testing';
import {
  allowanceRow,
  memoryRow,
  milliseconds,
  peakMegabytes,
  speedRow,
  timeCommands,
  type Row,
} from '../measure.js';

const JOBS = [
  ['msgcat'],
  ['msguniq'],
  ['msgcomm', '--unique', '/dev/null'],
  ['msgconv', '--to-code=GB18030'],
  ['msgen'],
  ['msgattrib', '--translated', '--no-fuzzy'],
  ['msggrep', '-K', '-E', '-e', '[[:alpha:]]+ file'],
] as const;

const PARTS = ['0.po', '1.po', '2.po', '3.po'];

/** One of four catalogs, which share half of their messages with the next and disagree on a tenth of those. */
function part(index: number, size: number): string {
  const entries = Array.from({ length: size }, (_, offset) => {
    const number = (index * size) / 2 + offset;
    const version = number % 10 === 0 ? index : 0;
    return (
      `#: src/part${index}/file${number % 97}.c:${offset + 1}\n#, c-format\n` +
      `msgid "Could not open item ${number} of the archive %s"\n` +
      `msgstr "Eintrag ${number} des Archivs %s ließ sich nicht öffnen (${version})"\n`
    );
  });
  return poHeader() + entries.join('\n');
}

function measureJoin(messages: number): { ours: number; gnu: number; megabytes: number } {
  const files = Object.fromEntries(PARTS.map((name, index) => [name, part(index, messages / PARTS.length)]));
  const join = (maker: Maker): CommandLine => launcher(maker, 'msgcat', ...PARTS);
  return inFolder(files, (folder) => {
    const [ours, gnu] = timeCommands([join('msgkit'), join('gnu')], 3, folder);
    return { ours, gnu, megabytes: peakMegabytes(join('msgkit'), folder) };
  });
}

export default function* rows(): Iterable<Row> {
  const file = corpusPath('merge/git-de/new.po');
  for (const [command, ...options] of JOBS) {
    const line = (maker: Maker): CommandLine => launcher(maker, command, ...options, file);
    yield allowanceRow(`${command}, git-de`, line);
  }

  const [small, large] = [measureJoin(20_000), measureJoin(200_000)];
  yield speedRow('msgcat, 200,000 messages', large.ours, large.gnu);
  yield memoryRow('msgcat, 200,000 messages', large.megabytes);
  yield {
    work: 'msgcat, ten times the messages',
    ours: `${milliseconds(small.ours)} to ${milliseconds(large.ours)}`,
    peer: '',
    result: `${(large.ours / small.ours).toFixed(1)} times the time, ${(large.megabytes / small.megabytes).toFixed(1)} times the memory`,
  };
}
