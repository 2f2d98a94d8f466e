import { rmSync } from 'node:fs';
import { createMessage, type Catalog } from '@msgkit/catalog-core';
import { indexMemory } from '@msgkit/fuzzy';
import { createHeader, writeCatalogAs } from '@msgkit/interchange';
import { corpusPath, createFolder, HEAVY_PAIRS, launcher, Random, type CommandLine } from '#testing';
import {
  memoryRow,
  milliseconds,
  peakMegabytes,
  speedRow,
  timeCommands,
  timeJobs,
  type Row,
} from '../measure.js';

const UNITS = 200_000;
const WORDS = 50_000;
const QUERIES = 1000;

function* mergeRows(): Generator<Row> {
  let [ourTotal, gnuTotal] = [0, 0];
  for (const pair of HEAVY_PAIRS) {
    const words = ['-q', corpusPath('merge', pair, 'old.po'), corpusPath('merge', pair, 'new.pot')];
    const [ours, gnu] = timeCommands(
      [launcher('msgkit', 'msgmerge', '--match=smart', ...words), launcher('gnu', 'msgmerge', ...words)],
      3,
    );
    ourTotal += ours;
    gnuTotal += gnu;
    yield speedRow(`Smart matching, ${pair}`, ours, gnu);
  }
  yield speedRow('Smart matching, the heavy pairs together', ourTotal, gnuTotal);
}

/** Words follow Zipf's law, as in real text: the common ones, which many units share, are what slows a search. */
function generateMemory(random: Random): Catalog {
  const words = Array.from({ length: WORDS }, () =>
    random.several(2, 9, () => 'etaoinshrdlu'.charAt(random.below(12))).join(''),
  );
  const word = (): string => words[Math.floor(WORDS ** (random.below(1e6) / 1e6)) - 1]!;
  const messages = Array.from({ length: UNITS }, (_, index) => {
    const msgid = `${random.several(3, 14, word).join(' ')} ${index}`;
    return createMessage({ msgid, msgstr: [msgid.replaceAll('e', 'ä')] });
  });
  return { messages: [createHeader('de'), ...messages] };
}

function* memoryRows(): Generator<Row> {
  const random = new Random(7);
  const memory = generateMemory(random);
  const queries = Array.from(
    { length: QUERIES },
    () => `${random.pick(memory.messages).msgid.replace(/^\w+/, 'new')}:`,
  );
  const folder = createFolder({ 'memory.tmx': writeCatalogAs('tmx', memory).bytes });
  try {
    const work = 'Load and index 200,000 units from TMX';
    const suggest: CommandLine = [
      ...launcher('msgkit', 'msgkit'),
      'suggest',
      queries[0]!,
      '--memory=memory.tmx',
    ];
    yield {
      work,
      ours: milliseconds(timeCommands([suggest], 3, folder)[0]),
      peer: '',
      result: 'a whole msgkit suggest',
    };
    yield memoryRow(work, peakMegabytes(suggest, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
  const index = indexMemory(memory);
  const [time] = timeJobs([(): unknown => queries.map((query) => index.suggest(query))], 1);
  yield { work: 'Query 200,000 units', ours: milliseconds(time / QUERIES), peer: '', result: 'on average' };
}

export default function* rows(): Generator<Row> {
  yield* mergeRows();
  yield* memoryRows();
}
