import { corpusFiles, randomCatalog, type ParityCase, type Random } from '#testing';
import { seeded } from '../catalog-commands/shared.js';
import { compiling, compilingFile } from '../msgfmt/calls.js';

// prettier-ignore
const CHECKS = [
  ['-c'], ['-c', '-f'], ['--check-format'], ['--check-header'], ['--check-domain'], ['--check-accelerators'],
  ['--check-accelerators=%'], [],
];

/** Each option meets each file once, in three calls. */
function* corpusCases(): Iterable<ParityCase> {
  for (const file of corpusFiles()) {
    yield compilingFile(['--statistics'], file);
    yield compilingFile(['-f', '--no-hash', '--endianness=big', '-a', '8', '--strict', '-o', 'out'], file);
    yield compilingFile(['-c', '-v', '--statistics', '-o', '/dev/null'], file);
  }
  for (const file of corpusFiles('project')) {
    yield compiling(['-c', '-f', '-o', '/dev/null', file]);
    yield compiling(['--check-accelerators=_', '-o', '/dev/null', file]);
  }
}

function generatedCase(random: Random): ParityCase {
  const isJoined = random.chance(0.3);
  const inputs = isJoined && random.chance(0.5) ? ['a.po', 'b.po'] : ['a.po'];
  const catalog = (header: boolean): string =>
    randomCatalog(random, { header, domains: isJoined && random.chance(0.6) })
      // The newline checks would fail nearly every catalog.
      .replaceAll(/(?<=another|Zeilen)\\n/g, '')
      .split('\n\n')
      // Only GNU refuses an obsolete twin in another file or domain.
      .filter((entry) => !isJoined || !entry.includes('#~'))
      .join('\n\n');
  const files = { 'a.po': catalog(random.chance(0.9)), 'b.po': catalog(false) };

  const checks = random.chance(0.1) ? ['-C'] : random.pick(CHECKS);
  const options = random.chance(0.7)
    ? [...checks, '--statistics', '-o', '/dev/null']
    : [random.pick(['-v', '-vv', '--statistics'])];
  return compiling([...options, ...inputs], { files });
}

export default function* cases(): Iterable<ParityCase> {
  yield* corpusCases();
  yield* seeded(300, generatedCase);
}
