// msgmerge marks a translation fuzzy if it fails a newly flagged format, so its output shows the verdict on each pair.
import { FORMAT_NAMES } from '@msgkit/catalog-core';
import type { ParityCase } from '#testing';
import { pairCatalog } from '../format-strings/catalogs.js';

const PAIRS = 3000;
const SEED = 1;

export default function* cases(): Iterable<ParityCase> {
  for (const format of FORMAT_NAMES) {
    yield {
      name: format,
      command: 'msgmerge',
      args: ['--quiet', '--no-wrap', 'unflagged.po', 'flagged.po'],
      files: {
        'unflagged.po': pairCatalog(format, PAIRS, SEED, `no-${format}-format`),
        'flagged.po': pairCatalog(format, PAIRS, SEED),
      },
    };
  }
}
