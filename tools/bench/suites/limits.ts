// That cost follows the job, on inputs far larger than usual.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, launcher, Random } from '#testing';
import {
  oneLineOfReferences,
  sentenceMaker,
  templateOf,
  textOfLength,
  translationOf,
} from '../limits/inputs.js';
import { milliseconds, peakMegabytes, type Row } from '../measure.js';

interface Cost {
  readonly time: number;
  readonly megabytes: number;
}

/** The old file and the template. */
type Pair = readonly [old: string, template: string];

const COMMANDS = {
  msgcat: ['msgcat', 'old.po'],
  msgfmt: ['msgfmt', 'old.po'],
  'msgmerge -N': ['msgmerge', '-N', 'old.po', 'new.pot'],
  msgmerge: ['msgmerge', 'old.po', 'new.pot'],
} as const;

type Job = keyof typeof COMMANDS;

function costOf(job: Job, [old, template]: Pair): Cost {
  const folder = createFolder({ 'old.po': old });
  try {
    writeFileSync(join(folder, 'new.pot'), template);
    const [command, ...words] = COMMANDS[job];
    const start = performance.now();
    const megabytes = peakMegabytes([...launcher('msgkit', command), ...words, '-o', 'out'], folder);
    return { time: performance.now() - start, megabytes };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const describeCost = ({ time, megabytes }: Cost): string =>
  `${milliseconds(time)}, ${Math.round(megabytes)} MB`;

function costRow(job: Job, input: string, pair: Pair): Row {
  return {
    work: `${job}, ${input}`,
    ours: describeCost(costOf(job, pair)),
    peer: '',
    result: 'time, peak memory',
  };
}

function growthRow(job: Job, input: string, small: Pair, large: Pair): Row {
  const [before, after] = [costOf(job, small), costOf(job, large)];
  const times = (key: keyof Cost): string => (after[key] / before[key]).toFixed(1);
  return {
    work: `${job}, ${input}`,
    ours: describeCost(after),
    peer: `a tenth of it ${describeCost(before)}`,
    result: `${times('time')} times the time, ${times('megabytes')} times the memory`,
  };
}

function pairOf(msgids: readonly string[], change: (msgid: string, at: number) => string = String): Pair {
  return [translationOf(msgids), templateOf(msgids.map(change))];
}

function* growthRows(msgids: readonly string[], sentence: () => string): Generator<Row> {
  const shapes: [string, (tenths: number) => Pair][] = [
    ['200,000 messages', (tenths) => pairOf(msgids.slice(0, tenths * 20_000))],
    ['one message of 1 MB', (tenths) => pairOf([textOfLength(tenths * 100_000, sentence)])],
    [
      '100,000 references on a line',
      (tenths) => [oneLineOfReferences(tenths * 1e4), oneLineOfReferences(tenths * 1e4)],
    ],
  ];
  for (const [input, make] of shapes) {
    const [small, large] = [make(1), make(10)];
    for (const job of ['msgcat', 'msgfmt', 'msgmerge -N'] as const) yield growthRow(job, input, small, large);
  }
}

function* fuzzyRows(msgids: readonly string[], sentence: () => string): Generator<Row> {
  const everyTenth = (change: (msgid: string) => string): Pair =>
    pairOf(msgids, (msgid, at) => (at % 10 === 0 ? change(msgid) : msgid));
  const huge = [textOfLength(1e6, sentence)];
  const numbered = Array.from(
    { length: 20_000 },
    (_, n) => `The file number ${n} could not be opened for reading`,
  );
  const pairs = {
    '50,000 messages, a tenth edited': everyTenth((msgid) => `${msgid} (again)`),
    '50,000 messages, a tenth new': everyTenth(sentence),
    'a message of 1 MB, edited': pairOf(huge, (msgid) => msgid.replaceAll(' cannot ', ' can not ')),
    'a message of 1 MB, replaced': pairOf(huge, () => textOfLength(1e6, sentence)),
    '20,000 almost equal msgids, reworded': pairOf(numbered, (msgid) => msgid.replace('could not', 'cannot')),
    '20,000 almost equal msgids, their number moved': pairOf(numbered, (msgid) =>
      msgid.replace(/ (\d+)(.*)/, '$2: $1'),
    ),
  };
  for (const [input, pair] of Object.entries(pairs)) yield costRow('msgmerge', input, pair);
}

export default function* limits(): Generator<Row> {
  const sentence = sentenceMaker(new Random(1));
  const msgids = Array.from({ length: 200_000 }, sentence);
  yield* growthRows(msgids, sentence);
  yield* fuzzyRows(msgids.slice(0, 50_000), sentence);

  const unit = translationOf(msgids).length;
  const copies = Array.from({ length: Math.ceil(1e8 / unit) }, (_, copy) =>
    msgids.map((msgid) => `${msgid} ${copy}`),
  );
  const compendium = translationOf(copies.flat());
  yield costRow('msgcat', `a compendium of ${Math.round(compendium.length / 1e6)} MB`, [compendium, '']);
}
