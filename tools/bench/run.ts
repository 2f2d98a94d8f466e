// Times us against GNU and the npm libraries in one run, and prints a Markdown table for each suite.
// Usage: npm run bench -- [SUITE...]
import { cpus } from 'node:os';
import { join } from 'node:path';
import { requireGnuAndCorpus } from '#testing';
import { loadSuites } from '../workspace.js';
import type { Row } from './measure.js';

requireGnuAndCorpus('The benchmark');

type Suite = () => Iterable<Row> | AsyncIterable<Row>;

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const [name, rows] of await loadSuites<Suite>(
  join(import.meta.dirname, 'suites'),
  process.argv.slice(2),
)) {
  console.log(`\n### ${name}\n\n| Work | msgkit | Peer | Result |\n| --- | --- | --- | --- |`);
  for await (const { work, ours, peer, result } of rows())
    console.log(`| ${work} | ${ours} | ${peer} | ${result} |`);
}
