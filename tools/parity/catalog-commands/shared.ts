// What the suites of the commands that read a catalog and write one have in common.
import { readFileSync } from 'node:fs';
import { corpusFiles, Random, type ParityCase } from '#testing';

/** Long forms only, since msggrep has other uses for the letters. */
// prettier-ignore
export const LAYOUTS: readonly (readonly string[])[] = [
  ['--sort-output'], ['--sort-by-file'], ['--width=40'], ['--no-wrap'], ['--indent'], ['--strict'], ['--escape'],
  ['--no-location'], ['--add-location=file'], ['--force-po'], ['-o', 'out.po'], ['--properties-output'], ['--stringtable-output'],
];

/** The splitting of a line of options into words, for tables of them. */
export function words(line: string): string[] {
  return line.split(' ').filter(Boolean);
}

/** One of the layouts half of the time. */
export function randomLayout(random: Random): readonly string[] {
  return random.chance(0.5) ? random.pick(LAYOUTS) : [];
}

/** The cases that `make` derives from each seed below `count`. */
export function* seeded(count: number, make: (random: Random) => ParityCase): Iterable<ParityCase> {
  for (let seed = 0; seed < count; seed++) yield { ...make(new Random(seed)), name: `seed ${seed}` };
}

/** Real catalogs in legacy charsets, in hard scripts, and from other parsers' tests. */
export function hardFiles(): string[] {
  return ['charsets', 'scripts', 'peers'].flatMap((folder) => corpusFiles(folder));
}

/** Why we read a file otherwise than GNU does, if it is one of the ordinary files that GNU refuses or damages. */
export function deliberateFor(file: string): string | undefined {
  const text = readFileSync(file, 'latin1');
  if (/^\xef\xbb\xbf|\r/.test(text)) return 'a byte-order mark or CR line ends';
  if (/^#, line 1/m.test(text)) return 'flags that GNU does not know';
  const charset = /charset=([\w-]+)/.exec(text)?.[1] ?? 'CHARSET';
  return /^(?:CHARSET|utf8|latin1)$/i.test(charset) ? 'no charset that GNU knows' : undefined;
}

/** Runs a command on each hard file. The option sets take turns, so that each meets many files. */
export function* onHardFiles(
  command: string,
  optionSets: readonly (readonly string[])[],
): Iterable<ParityCase> {
  for (const [index, file] of hardFiles().entries())
    yield {
      command,
      args: [...(optionSets[index % optionSets.length] ?? []), file],
      deliberate: deliberateFor(file),
    };
}
