// Small sources of our own that reach each language's lexical corners, with the options to read them by.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, type Files } from '#testing';

export const SAMPLES = join(ROOT, 'test-data/xgettext');

const COMMON = ['--output=-', '--from-code=UTF-8', '--add-comments', '--debug'];
const SPECS = 'Q:1g T:1,1t T:1,2,2t T:2c,3,3t X:1,"xcom" M:1 M:1,2 A:1 A:2 QP:1g,2g B:1,2 B:1c,2 B:1c,2,3';
const KEYWORDS = SPECS.split(' ').map((spec) => `--keyword=${spec}`);

/** The arguments of each case, by the name of the file that holds GNU's output for it. */
export const SMALL_CASES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    ['c', 'cc', 'py', 'js', 'el'].flatMap((extension) => [
      [`lexical-${extension}.pot`, [...COMMON, `lexical.${extension}`]],
      [`lexical-${extension}-all.pot`, [...COMMON, '--extract-all', `lexical.${extension}`]],
    ]),
  ),
  'keywords.pot': [...COMMON, ...KEYWORDS, 'keywords.c'],
  'keywords-tagged.pot': [...COMMON, '--add-comments=TRANSLATORS:', 'keywords.c'],
  ...Object.fromEntries(
    ['qt', 'kde', 'boost', 'trigraphs'].map((option) => [
      `formats-${option}.pot`,
      [...COMMON, `--${option}`, 'formats.cc'],
    ]),
  ),
};

export function sampleSources(): Files {
  const names = readdirSync(SAMPLES).filter((name) => !name.endsWith('.pot'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(SAMPLES, name))]));
}

/** GNU 0.21 always writes the present time. */
export function withoutDate(output: string): string {
  return output.replace(/^"POT-Creation-Date: .*\n/m, '');
}
