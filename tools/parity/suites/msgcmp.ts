import { readdirSync } from 'node:fs';
import { corpusFiles, corpusPath, randomCatalog, type ParityCase, type Random } from '#testing';
import { deliberateFor, hardFiles, seeded, words } from '../catalog-commands/shared.js';

const OPTIONS = words('--use-fuzzy --use-untranslated --no-fuzzy-matching --multi-domain');
const FINDING = /^([^\n:]+:\d+): .*?(not defined|similar|is untranslated|to be reviewed|not used)/gm;

/** The place and the kind of each finding, and the count of errors: what the two wordings have in common. */
function findings(stderr: string): string {
  const found = Array.from(stderr.matchAll(FINDING), ([, place, kind]) => `${place} ${kind}`);
  return [...found, found.length > 0 ? /found \d+ fatal/.exec(stderr) : ''].join('\n');
}

function comparing(args: readonly string[]): ParityCase {
  return { command: 'msgcmp', args, stderrGist: findings };
}

function generatedCase(random: Random): ParityCase {
  const domains = random.chance(0.25);
  const catalog = (translated: number): string =>
    randomCatalog(random, { domains, translated, header: random.chance(0.8) });
  const files = { 'de.po': catalog(0.8), 'app.pot': catalog(0.1) };
  const template = random.chance(0.2) ? 'de.po' : 'app.pot';
  return { ...comparing([...OPTIONS.filter(() => random.chance(0.3)), 'de.po', template]), files };
}

export default function* cases(): Iterable<ParityCase> {
  for (const [index, name] of readdirSync(corpusPath('merge')).entries()) {
    const folder = ['-D', corpusPath('merge', name)];
    // GNU's hints take many seconds on the largest pairs.
    yield comparing([...folder, '-N', OPTIONS[index % OPTIONS.length] ?? '', 'old', 'new.pot']);
    yield comparing([...folder, 'new.po', 'new.pot']);
  }
  for (const file of corpusFiles('project', /\.po$/))
    yield comparing([file, ...corpusFiles('project', /\.pot$/)]);
  for (const file of hardFiles()) yield { ...comparing([file, file]), deliberate: deliberateFor(file) };
  for (const line of ['', 'a.po', 'a.po b.po c.po', 'a.po b.po', '/dev/null /dev/null'])
    yield comparing(words(line));
  yield {
    ...comparing(words('-P a b')),
    files: { a: 'Open\\ file=x\nQuit=\n', b: 'Open\\ files=\nQuit=\n' },
  };
  yield {
    ...comparing(words('--stringtable-input a b')),
    files: { a: '"Open" = "x";\n', b: '"Quit" = "";\n' },
  };
  yield* seeded(250, generatedCase);
}
