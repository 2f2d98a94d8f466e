// Loading a large translation memory, as whole commands: `msgmerge` with one message to look up, `suggest`, `convert`.
import { rmSync } from 'node:fs';
import { createMessage, type Catalog } from '@msgkit/catalog-core';
import { createHeader, writeCatalogAs } from '@msgkit/interchange';
import { createFolder, launcher, poHeader, Random, type CommandLine, type Maker } from '#testing';
import { memoryRow, milliseconds, peakMegabytes, speedRow, timeCommands, type Row } from '../measure.js';

const UNITS = 200_000;
const FORMATS = ['tmx', 'csv', 'po', 'mo'] as const;

function generateMemory(): Catalog {
  const random = new Random(7);
  const sentence = (letters: string): string =>
    random
      .several(3, 14, () => random.several(2, 9, () => letters.charAt(random.below(letters.length))).join(''))
      .join(' ');
  const messages = Array.from({ length: UNITS }, (_, index) =>
    createMessage({ msgid: `${sentence('etaoinshrdlu')} ${index}`, msgstr: [sentence('enisratdhuäß')] }),
  );
  return { messages: [createHeader('de'), ...messages] };
}

function* commandRows(format: string, folder: string): Generator<Row> {
  const to = format === 'po' ? 'tmx' : 'po';
  for (const [title, words] of [
    ['msgkit suggest', `suggest text --memory=memory.${format}`],
    [`msgkit convert to ${to.toUpperCase()}`, `convert memory.${format} --to=${to}`],
  ] as const) {
    const command = launcher('msgkit', 'msgkit', ...words.split(' '));
    yield {
      work: `${title}, 200,000 units from ${format.toUpperCase()}`,
      ours: milliseconds(timeCommands([command], 1, folder)[0]),
      peer: '',
      result: `${Math.round(peakMegabytes(command, folder))} MB`,
    };
  }
}

export default function* rows(): Generator<Row> {
  const memory = generateMemory();
  const folder = createFolder({
    ...Object.fromEntries(
      FORMATS.map((format) => [`memory.${format}`, writeCatalogAs(format, memory).bytes]),
    ),
    'de.po': poHeader('Language: de'),
    'app.pot': `${poHeader()}msgid "${memory.messages.at(-1)?.msgid}"\nmsgstr ""\n`,
  });
  const merge = (maker: Maker, format: string): CommandLine =>
    launcher(maker, 'msgmerge', ...`-q -N -C memory.${format} de.po app.pot`.split(' '));
  try {
    const [gnu] = timeCommands([merge('gnu', 'po')], 3, folder);
    for (const format of FORMATS) {
      const work = `Load 200,000 units from ${format.toUpperCase()}`;
      const [ours] = timeCommands([merge('msgkit', format)], 3, folder);
      yield speedRow(work, ours, gnu, 'GNU, from PO,');
      yield memoryRow(work, peakMegabytes(merge('msgkit', format), folder));
      if (format !== 'mo') yield* commandRows(format, folder);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
