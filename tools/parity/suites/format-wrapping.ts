// Where lines may break in the format strings of each language.
import { FORMAT_NAMES } from '@msgkit/catalog-core';
import type { ParityCase } from '#testing';
import { wrappingCatalog } from '../format-strings/catalogs.js';

export default function* cases(): Iterable<ParityCase> {
  for (const format of FORMAT_NAMES) {
    yield {
      name: format,
      command: 'msgmerge',
      args: ['--quiet', '--width=20', 'strings.po', 'strings.po'],
      files: { 'strings.po': wrappingCatalog(format, 2000, 1) },
    };
  }
}
