import { readFileSync } from 'node:fs';
import { po as gettextParser } from 'gettext-parser';
import pofile from 'pofile';
import * as pofileTs from 'pofile-ts';
import { corpusPath } from '#testing';
import { builtLibrary } from '../library.js';
import { speedRow, timeJobs, type Row } from '../measure.js';

const FILES = [
  'merge/git-de/new.po',
  'merge/util-linux-uk/new.po',
  'merge/git-zh_CN/new.po',
  'manual/old.po',
];

/** Every library goes from bytes to its own objects, and from those to bytes. */
interface Contender {
  readonly name: string;
  readonly parse: () => unknown;
  readonly print: () => unknown;
}

function contender<Parsed>(
  name: string,
  bytes: Buffer,
  parse: (bytes: Buffer) => Parsed,
  print: (parsed: Parsed) => Uint8Array,
): Contender {
  const parsed = parse(bytes);
  return { name, parse: () => parse(bytes), print: () => print(parsed) };
}

export default function* rows(): Iterable<Row> {
  const { parsePo, printPo } = builtLibrary();
  for (const file of FILES) {
    const bytes = readFileSync(corpusPath(file));
    const contenders = [
      contender('msgkit', bytes, parsePo, printPo),
      contender(
        'gettext-parser',
        bytes,
        (input) => gettextParser.parse(input),
        (parsed) => gettextParser.compile(parsed),
      ),
      contender(
        'pofile',
        bytes,
        (input) => pofile.parse(input.toString()),
        (parsed) => Buffer.from(parsed.toString()),
      ),
      contender(
        'pofile-ts',
        bytes,
        (input) => pofileTs.parsePo(input.toString()),
        (parsed) => Buffer.from(pofileTs.stringifyPo(parsed)),
      ),
    ];
    for (const task of ['parse', 'print'] as const) {
      const jobs = contenders.map((each) => each[task]);
      timeJobs(jobs, 3);
      const [ours = NaN, ...peers] = timeJobs(jobs, 7);
      const best = Math.min(...peers);
      yield speedRow(
        `${task}Po, ${file}`,
        ours,
        best,
        `${contenders[peers.indexOf(best) + 1]?.name} (the fastest)`,
      );
    }
  }
}
