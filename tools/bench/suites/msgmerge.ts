import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  corpusPath,
  createFolder,
  HEAVY_PAIRS,
  launcher,
  ROOT,
  type CommandLine,
  type Maker,
} from '#testing';
import {
  EMPTY_NODE,
  memoryRow,
  milliseconds,
  peakMegabytes,
  speedRow,
  timeCommands,
  type Row,
} from '../measure.js';

function mergeCall(maker: Maker, pair: string): CommandLine {
  return launcher(
    maker,
    'msgmerge',
    '-q',
    '-o',
    `${maker}.po`,
    corpusPath(pair, 'old.po'),
    corpusPath(pair, 'new.pot'),
  );
}

/** Our time and GNU's, which is too slow to run as often. */
function timePair(pair: string, folder: string): [ours: number, gnu: number] {
  const [gnu] = timeCommands([mergeCall('gnu', pair)], pair === 'manual' ? 1 : 3, folder);
  const [ours] = timeCommands([mergeCall('msgkit', pair)], 11, folder);
  if (!readFileSync(join(folder, 'gnu.po')).equals(readFileSync(join(folder, 'msgkit.po'))))
    throw new Error(`our merge of ${pair} is not GNU's`);
  return [ours, gnu];
}

function smallMergeRow(): Row {
  const sample = (file: string): string => join(ROOT, 'test-data/sample/po', file);
  const [ours, node] = timeCommands(
    [launcher('msgkit', 'msgmerge', sample('de.po'), sample('garden.pot')), EMPTY_NODE],
    101,
  );
  return {
    work: 'The sample project',
    ours: milliseconds(ours),
    peer: `empty Node ${milliseconds(node)}`,
    result: `${(ours / node).toFixed(2)} times an empty Node`,
  };
}

export default function* rows(): Iterable<Row> {
  const folder = createFolder();
  const heavy = HEAVY_PAIRS.map((name) => `merge/${name}`);
  let [ourTotal, gnuTotal] = [0, 0];
  for (const pair of heavy) {
    const [ours, gnu] = timePair(pair, folder);
    ourTotal += ours;
    gnuTotal += gnu;
    yield speedRow(pair, ours, gnu);
  }
  yield speedRow('The heavy pairs together', ourTotal, gnuTotal);
  yield speedRow('manual', ...timePair('manual', folder));
  yield smallMergeRow();
  yield memoryRow(
    'The largest of these',
    Math.max(...[...heavy, 'manual'].map((pair) => peakMegabytes(mergeCall('msgkit', pair), folder))),
  );
  rmSync(folder, { recursive: true });
}
