import { activeFormats, createMessage, isHeader, type Message } from '@msgkit/catalog-core';
import { checkMessageFormat } from '@msgkit/format-strings';
import { merge, type MergeOptions } from '@msgkit/msgmerge';
import { parsePo, printPo } from '@msgkit/po';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { poHeader, Random, randomCatalog, run } from '#testing';

const SMART: MergeOptions = { match: 'smart', previous: true };
const HEADER = poHeader('Language: de');

function merged(old: string, template: string, options = SMART) {
  const { catalog } = merge(parsePo(HEADER + old), parsePo(HEADER + template), options);
  return Buffer.from(printPo(catalog)).toString().split('\n\n').slice(1).join('\n\n');
}

const entry = (msgid: string, msgstr = '') => `msgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const obsolete = (msgid: string, msgstr: string) => `#~ msgid "${msgid}"\n#~ msgstr "${msgstr}"\n`;
const fuzzy = (previous: string, msgid: string, msgstr: string) =>
  `#, fuzzy\n#| msgid "${previous}"\n${entry(msgid, msgstr)}`;

describe('a smart merge', () => {
  it('keeps the old entry of a repaired translation', () => {
    expect(merged(entry('Bed', 'Beet'), entry('Bed:'))).toBe(
      `${fuzzy('Bed', 'Bed:', 'Beet:')}\n${obsolete('Bed', 'Beet')}`,
    );
  });

  it('drops the old entry of a translation that it carries over whole', () => {
    expect(merged(entry('Color', 'Farbe'), entry('Colour'))).toBe(fuzzy('Color', 'Colour', 'Farbe'));
  });

  it('keeps each entry that it joined', () => {
    expect(
      merged(
        `${entry('Bed full.', 'Beet voll.')}\n${entry('Try again.', 'Noch einmal.')}`,
        entry('Bed full. Try again.'),
      ),
    ).toBe(
      [
        fuzzy('Bed full. Try again.', 'Bed full. Try again.', 'Beet voll. Noch einmal.'),
        obsolete('Bed full.', 'Beet voll.'),
        obsolete('Try again.', 'Noch einmal.'),
      ].join('\n'),
    );
  });

  it('keeps an entry that it split', () => {
    const old = ['Bed full. Try again.', 'Beet voll. Noch einmal.'] as const;
    expect(merged(entry(...old), entry('Try again.'))).toBe(
      `${fuzzy(old[0], 'Try again.', 'Noch einmal.')}\n${obsolete(...old)}`,
    );
  });

  it('keeps a plural entry of which it suggests one form', () => {
    const old =
      'msgid "Colored bed"\nmsgid_plural "Colored beds"\nmsgstr[0] "Buntes Beet"\nmsgstr[1] "Bunte Beete"\n';
    expect(merged(old, entry('Coloured bed'))).toContain('#~ msgstr[1] "Bunte Beete"');
  });

  it("writes only what the file's charset has", () => {
    const old = parsePo(
      poHeader('Language: de').replace('UTF-8', 'ISO-8859-1') + entry('Sow %s', '%s aussaeen'),
    );
    const { catalog } = merge(old, parsePo(entry("Sow '%s'")), SMART);
    expect(Buffer.from(printPo(catalog)).toString('latin1')).toContain(`msgstr "'%s' aussaeen"`);
  });

  it("refuses minScore under GNU's matching", () => {
    expect(() => merged('', '', { minScore: 0.5 })).toThrow("minScore needs match: 'smart'");
  });

  it('loses no translation to a suggestion, and changes nothing the second time', () => {
    const random = new Random(7);
    for (let round = 0; round < 100; round++) {
      const old = parsePo(randomCatalog(random));
      const template = {
        messages: parsePo(randomCatalog(random, { translated: 0 })).messages.filter(
          (message) => !message.obsolete && !message.fuzzy,
        ),
      };
      const { catalog } = merge(old, template, SMART);
      const texts = catalog.messages.flatMap(({ msgstr }) => msgstr);
      const gone = old.messages.filter(
        (message) => !isHeader(message) && !template.messages.some(({ msgid }) => msgid === message.msgid),
      );
      for (const { msgstr } of gone) expect(texts).toEqual(expect.arrayContaining([...msgstr]));
      const settled = (messages: readonly Message[]) =>
        printPo({ messages: messages.filter((message) => !isHeader(message)) });
      expect(settled(merge(catalog, template, SMART).catalog.messages)).toEqual(settled(catalog.messages));
    }
  });

  it('never breaks a format check that the plain copy passes', () => {
    const piece = fc.constantFrom(
      '%s',
      '%d',
      '%1$s',
      '%(n)d',
      '{a}',
      '{0}',
      '%%',
      '%',
      ' ',
      ' ',
      ': ',
      '. ',
      '"',
      '_',
      '(',
      ')',
      '\n',
      'Bed',
      '-v',
      '7',
      '<b>',
    );
    const text = (word: string) =>
      fc.array(piece, { maxLength: 5 }).map((pieces) => `${word} ${pieces.join('')}`);
    const format = fc.constantFrom('c-format', 'python-format', 'python-brace-format');
    const faults = (message: Message) => checkMessageFormat(message, activeFormats(message.flags)[0]).length;
    fc.assert(
      fc.property(
        text('Sow seeds'),
        text('Sow seeds'),
        text('Samen'),
        format,
        fc.boolean(),
        (from, to, translation, flag, isPlural) => {
          const message = (msgid: string, own: string) =>
            createMessage({
              msgid,
              msgidPlural: isPlural ? msgid : undefined,
              msgstr: isPlural ? [own, own] : [own],
              flags: [flag],
            });
          const { catalog } = merge(
            { messages: [message(from, translation)] },
            { messages: [message(to, '')] },
            { match: 'smart', minScore: 0 },
          );
          const [suggestion] = catalog.messages;
          if (suggestion.fuzzy && faults(message(to, translation)) === 0) expect(faults(suggestion)).toBe(0);
        },
      ),
      { numRuns: 600 },
    );
  });
});

describe('msgmerge --match', () => {
  const files = {
    'de.po': HEADER + entry('Water the bed', 'Das Beet gießen'),
    'app.pot': HEADER + entry('Water the beds:'),
  };
  const call = (...options: string[]) => run('msgmerge', [...options, 'de.po', 'app.pot'], { files });

  it("is GNU's unless it says smart", () => {
    expect(String(call().stdout)).toContain('\nmsgstr "Das Beet gießen"');
    expect(String(call('--match=smart').stdout)).toContain('\nmsgstr "Das Beet gießen:"');
  });

  it('suggests nothing below --min-score', () => {
    expect(String(call('--match=smart', '--min-score=.99').stdout)).not.toContain('fuzzy');
  });

  it.each([
    [['--match=best'], 'choose from gnu, smart'],
    [['--min-score=0.5'], 'only valid with --match=smart'],
    [['--match=smart', '--min-score=70'], "'70' is not a number from 0 to 1"],
  ])('refuses %s', (options, message) => {
    expect(call(...options)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});
