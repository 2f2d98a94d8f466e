import { readdirSync, readFileSync } from 'node:fs';
import { corpusFiles, corpusPath, HEAVY_PAIRS, randomCatalog, type ParityCase, type Random } from '#testing';
import { seeded } from '../catalog-commands/shared.js';

// prettier-ignore
const OPTION_SETS = [
  ['--previous'], ['-N'], ['--for-msgfmt'], ['-m'], ['--lang=pt_BR'], ['-s'], ['-F'], ['-w', '40'], ['-w0'], ['--no-wrap'],
  ['-i', '--previous'], ['--strict'], ['-E'], ['--no-location'], ['--add-location=file'], ['--force-po', '-v'],
];

// prettier-ignore
const UPDATE_OPTION_SETS = [
  [], ['--previous'], ['--backup=none', '-s'], ['--backup=numbered'], ['--suffix=.bak', '--no-location'], ['-F'], ['--lang=de'],
];

function merging(args: readonly string[], extra: Partial<ParityCase> = {}): ParityCase {
  return { command: 'msgmerge', args: ['-q', ...args], stderr: /^Read /, ...extra };
}

function* corpusCases(): Iterable<ParityCase> {
  for (const name of readdirSync(corpusPath('merge'))) {
    const [old, template, current] = ['old.po', 'new.pot', 'new.po'].map((file) =>
      corpusPath('merge', name, file),
    ) as [string, string, string];
    yield merging(['-v', '--previous', old, template]);
    if (HEAVY_PAIRS.includes(name)) continue;
    for (const options of OPTION_SETS) yield merging([...options, old, template]);
    yield merging(['-C', current, old, template]);
    yield merging(['--previous', '-C', old, '/dev/null', template]);
    yield merging([old, current]);
    for (const options of UPDATE_OPTION_SETS) {
      yield merging(['-U', ...options, 'old.po', template], { name, files: { 'old.po': readFileSync(old) } });
    }
    yield merging(['-U', 'new.po', template], { name, files: { 'new.po': readFileSync(current) } });
  }
  yield merging(['-v', '--previous', corpusPath('manual/old.po'), corpusPath('manual/new.pot')]);
  for (const locale of corpusFiles('project', /\.po$/))
    yield merging(['-v', '--previous', locale, corpusPath('project/geany.pot')]);

  const japanese = corpusPath('merge/vim-ja-eucjp/new.pot');
  for (const file of [...corpusFiles('charsets'), ...corpusFiles('scripts'), ...corpusFiles('dialects')]) {
    yield merging(['-w', '50', file, file]);
  }
  for (const file of corpusFiles('charsets')) {
    const deliberate = file.endsWith('zh_TW.po')
      ? 'GNU cannot convert a comment that it has damaged'
      : undefined;
    yield merging(['-N', '-s', file, japanese], { deliberate });
    yield merging(['-N', file, corpusPath('project/geany.pot')], { deliberate });
    yield merging(['-N', '-C', corpusPath('charsets/vim-cs.po'), file, japanese], { deliberate });
  }
}

function generatedCase(random: Random): ParityCase {
  const domains = random.chance(0.15);
  const files = {
    'old.po': randomCatalog(random, { domains, header: random.chance(0.9), ascii: domains }),
    'new.pot': randomCatalog(random, { translated: random.pick([0, 0, 0.3]), header: false }),
    'more.po': randomCatalog(random, { header: false }),
  };
  const options = random.chance(0.3) ? ['-U', ...random.pick(UPDATE_OPTION_SETS)] : random.pick(OPTION_SETS);
  const compendia = random.chance(0.3) ? ['-C', 'more.po'] : [];
  return merging(['-v', ...options, ...compendia, 'old.po', 'new.pot'], { files });
}

export default function* cases(): Iterable<ParityCase> {
  yield* corpusCases();
  yield* seeded(400, generatedCase);
}
