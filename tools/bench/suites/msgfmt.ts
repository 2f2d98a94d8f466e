import { statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { corpusFiles, inFolder, launcher, runGnu, type CommandLine, type Maker } from '#testing';
import { allowanceRow, memoryRow, peakMegabytes, type Row } from '../measure.js';

const MEGABYTE = 2 ** 20;

/** The three catalogs nearest to 1 MB. */
function chooseCatalogs(): string[] {
  const distance = (file: string): number => Math.abs(statSync(file).size - MEGABYTE);
  return corpusFiles('merge', /new\.po$/)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 3);
}

function rowsFor(file: string): Row[] {
  const name = `${basename(dirname(file))}, ${(statSync(file).size / MEGABYTE).toFixed(1)} MB`;
  const compile = (maker: Maker): CommandLine => launcher(maker, 'msgfmt', '-c', '-o', `${maker}.mo`, file);
  const decompile = (maker: Maker): CommandLine => launcher(maker, 'msgunfmt', 'in.mo');
  return inFolder({ 'in.mo': runGnu('msgfmt', ['-o', '-', file]).stdout }, (folder) => [
    allowanceRow(`msgfmt -c: ${name}`, compile, folder),
    memoryRow(`msgfmt -c: ${name}`, peakMegabytes(compile('msgkit'), folder)),
    allowanceRow(`msgunfmt: ${name}`, decompile, folder),
  ]);
}

export default function* rows(): Iterable<Row> {
  for (const file of chooseCatalogs()) yield* rowsFor(file);
}
