// Java .properties and NeXTstep .strings, in and out.
import { readFileSync } from 'node:fs';
import { corpusFiles, Random, randomCatalog, runGnu, type ParityCase } from '#testing';

const SYNTAXES = [
  { input: '-P', output: '-p' },
  { input: '--stringtable-input', output: '--stringtable-output' },
] as const;
const LAYOUTS = [
  [],
  ['-w', '30'],
  ['--no-location'],
  ['--add-location=file'],
  ['-i', '--strict', '-E'],
  ['-s'],
  ['-F'],
];

const ESCAPED_BACKSLASH = 'GNU joins a line that ends in an escaped backslash to the next';

/** The entries that these formats can hold. One character stands for each byte. */
function plainEntries(catalog: string): string {
  return catalog
    .split('\n\n')
    .filter((entry) => !/^(?:#~ )?(?:msgctxt|msgid_plural)/m.test(entry))
    .join('\n\n');
}

function* bothWays(name: string, po: Uint8Array | string, layout: readonly string[]): Generator<ParityCase> {
  for (const { input, output } of SYNTAXES) {
    const files = { 'in.po': po };
    yield { name, command: 'msgcat', args: [output, ...layout, 'in.po'], files };
    const written = { in: runGnu('msgcat', [output, 'in.po'], { files }).stdout };
    const deliberate = input === '-P' && written.in.includes('\\\\\n') ? ESCAPED_BACKSLASH : undefined;
    yield { name, command: 'msgcat', args: [input, ...layout, 'in'], files: written, deliberate };
  }
}

function* merges(random: Random, name: string): Generator<ParityCase> {
  const { input, output } = random.pick(SYNTAXES);
  const file = (): Uint8Array =>
    runGnu('msgcat', [output, '--force-po', '-'], { stdin: plainEntries(randomCatalog(random)) }).stdout;
  const files = { old: file(), template: file(), compendium: plainEntries(randomCatalog(random)) };
  for (const options of [[], [output], ['-U'], ['-C', 'compendium']])
    yield { name, command: 'msgmerge', args: ['-q', input, ...options, 'old', 'template'], files };
}

export default function* cases(): Generator<ParityCase> {
  const random = new Random(3);
  for (const path of [...corpusFiles('charsets'), ...corpusFiles('scripts')]) {
    const po = Buffer.from(plainEntries(readFileSync(path, 'latin1')), 'latin1');
    yield* bothWays(path.split('/').at(-1) ?? path, po, []);
  }
  for (let round = 0; round < 35; round++) {
    const catalog = randomCatalog(random, { header: round % 5 > 0, domains: round % 12 === 11 });
    // What is left whole has contexts, plurals or domains to refuse.
    yield* bothWays(
      `random ${round}`,
      round % 6 === 5 ? catalog : plainEntries(catalog),
      LAYOUTS[round % LAYOUTS.length] ?? [],
    );
    if (round % 3 === 0) yield* merges(random, `random ${round}`);
  }
}
