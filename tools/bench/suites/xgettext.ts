import { inFolder, launcher, type CommandLine, type Files, type Maker } from '#testing';
import {
  cSources,
  DJANGO,
  emacsLisp,
  HEADERS,
  sourcesIn,
  withList,
} from '../../parity/xgettext/real-sources.js';
import { milliseconds, timeCommands, type Row } from '../measure.js';

const WORDS = [
  '-f',
  'list',
  '-o',
  'out.pot',
  '--from-code=UTF-8',
  '--add-comments=TRANSLATORS',
  '-k_',
  '-kN_',
];

function timeBoth(files: Files, keywords: readonly string[] = []): readonly [ours: number, gnu: number] {
  const line = (maker: Maker): CommandLine => launcher(maker, 'xgettext', ...WORDS, ...keywords);
  return inFolder(withList(files), (folder) => timeCommands([line('msgkit'), line('gnu')], 5, folder));
}

function row(what: string, files: Files, keywords?: readonly string[]): Row {
  const [ours, gnu] = timeBoth(files, keywords);
  return {
    work: `xgettext, ${Object.keys(files).length} files of ${what}`,
    ours: milliseconds(ours),
    peer: `GNU ${milliseconds(gnu)}`,
    result: `${(ours / gnu).toFixed(2)} of GNU's time`,
  };
}

function linearityRow(): Row {
  const source = (calls: number): Files => ({
    'big.c': Array.from(
      { length: calls },
      (_, index) => `puts (_("Message ${index}")); puts (_("Again"));\n`,
    ).join(''),
  });
  const [small] = timeBoth(source(5000));
  const [large, gnu] = timeBoth(source(20_000));
  return {
    work: 'xgettext, one file of 40,000 calls',
    ours: milliseconds(large),
    peer: `GNU ${milliseconds(gnu)}`,
    result: `${(large / small).toFixed(1)} times our time for a quarter of it`,
  };
}

export default function* rows(): Iterable<Row> {
  const programs = cSources(1000);
  if (programs) yield row('C programs', programs);
  yield row('C headers', sourcesIn(HEADERS, /\.h$/, 1000));
  yield row("Django's Python", sourcesIn(DJANGO, /\.py$/, 1000));
  yield row("Emacs's Lisp", emacsLisp(1000), ['-kmessage', '-kuser-error']);
  yield linearityRow();
}
