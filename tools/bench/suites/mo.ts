import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { mo, po } from 'gettext-parser';
import type * as Library from '@msgkit/msgkit';
import { corpusPath, ROOT } from '#testing';
import { speedRow, timeJobs, type Row } from '../measure.js';

const FILES = ['merge/git-de/new.po', 'merge/util-linux-uk/new.po', 'merge/vim-ja-eucjp/new.po'];

function warmRow(work: string, ours: () => unknown, peer: () => unknown): Row {
  timeJobs([ours, peer], 5);
  return speedRow(work, ...timeJobs([ours, peer], 15), 'gettext-parser');
}

export default function* rows(): Iterable<Row> {
  const { compileMo, parseMo, parsePo } = createRequire(import.meta.url)(
    join(ROOT, 'dist/index.cjs'),
  ) as typeof Library;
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
