import { readFileSync } from 'node:fs';
import { isAsciiText } from '@msgkit/catalog-core';
import { readdirSync } from 'node:fs';
import { corpusPath, randomCatalog, type ParityCase, type Random } from '#testing';
import { LAYOUTS, onHardFiles, randomLayout, seeded, words } from '../catalog-commands/shared.js';

const SELECTORS = words(
  '--translated --untranslated --no-fuzzy --only-fuzzy --no-obsolete --only-obsolete --fuzzy --obsolete',
);
const SETTERS = words(
  '--set-fuzzy --clear-fuzzy --set-obsolete --clear-obsolete --previous --clear-previous --empty',
);

function whyDifferent(args: readonly string[], input: string): string | undefined {
  const headerIsFuzzy = args.includes('--set-fuzzy') || /^#, fuzzy.*\nmsgid ""\nmsgstr/m.test(input);
  const losesCharset = args.includes('--empty') && headerIsFuzzy && !isAsciiText(input);
  return losesCharset ? 'GNU empties the header that names the charset' : undefined;
}

export function generatedCase(random: Random): ParityCase {
  const domains = random.chance(0.2);
  const catalog = (): string => randomCatalog(random, { domains, header: random.chance(0.8) });
  const args = [
    ...random.several(0, 2, () => random.pick(SELECTORS)),
    ...random.several(0, 4, () => random.pick(SETTERS)),
    ...['--only-file=only.po', '--ignore-file=ignore.po'].filter(() => random.chance(0.2)),
    ...randomLayout(random),
    'a.po',
  ];
  const files = { 'a.po': catalog(), 'only.po': catalog(), 'ignore.po': catalog() };
  return { command: 'msgattrib', args, files, deliberate: whyDifferent(args, files['a.po']) };
}

export default function* cases(): Iterable<ParityCase> {
  const single = [...SELECTORS, ...SETTERS].map(words);
  yield* onHardFiles('msgattrib', [...single, ...LAYOUTS]);
  for (const [index, name] of readdirSync(corpusPath('merge')).entries()) {
    const [old, current] = [corpusPath('merge', name, 'old.po'), corpusPath('merge', name, 'new.po')];
    for (const options of [
      single[index % single.length] ?? [],
      ['--translated', '--no-fuzzy', '--no-obsolete'],
      ['--clear-fuzzy', '--empty', '--clear-previous'],
      ['--set-obsolete', `--ignore-file=${current}`],
      ['--set-fuzzy', '--previous', `--only-file=${current}`],
    ])
      yield {
        command: 'msgattrib',
        args: [...options, old],
        deliberate: whyDifferent(options, readFileSync(old, 'latin1')),
      };
  }
  yield* seeded(200, generatedCase);
}
