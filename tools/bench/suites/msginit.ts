import { corpusPath, launcher, type CommandLine, type Maker } from '#testing';
import { allowanceRow, type Row } from '../measure.js';

export default function* rows(): Iterable<Row> {
  const [translation, template] = [corpusPath('merge/git-de/new.po'), corpusPath('merge/git-de/new.pot')];
  const jobs = {
    msginit: ['--no-translator', '--locale=de', '--input', template, '--output-file=-'],
    msgcmp: ['--use-fuzzy', '--use-untranslated', translation, template],
  };
  for (const [command, words] of Object.entries(jobs)) {
    const line = (maker: Maker): CommandLine => launcher(maker, command, ...words);
    yield allowanceRow(`${command}, git-de`, line);
  }
}
