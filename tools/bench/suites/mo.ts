import { readFileSync } from 'node:fs';
import { mo, po } from 'gettext-parser';
import { corpusPath } from '#testing';
import { builtLibrary } from '../library.js';
import { speedRow, timeJobs, type Row } from '../measure.js';

const FILES = ['merge/git-de/new.po', 'merge/util-linux-uk/new.po', 'merge/vim-ja-eucjp/new.po'];

function warmRow(work: string, ours: () => unknown, peer: () => unknown): Row {
  timeJobs([ours, peer], 5);
  return speedRow(work, ...timeJobs([ours, peer], 15), 'gettext-parser');
}

export default function* rows(): Iterable<Row> {
  const { compileMo, parseMo, parsePo } = builtLibrary();
  for (const file of FILES) {
    const bytes = readFileSync(corpusPath(file));
    const [catalog, theirs] = [parsePo(bytes), po.parse(bytes)];
    yield warmRow(
      `compileMo, ${file}`,
      () => compileMo(catalog),
      () => mo.compile(theirs),
    );
    const compiled = Buffer.from(compileMo(catalog));
    yield warmRow(
      `parseMo, ${file}`,
      () => parseMo(compiled),
      () => mo.parse(compiled),
    );
  }
}
