import { createMessage } from '@msgkit/catalog-core';
import { indexMemory } from '@msgkit/fuzzy';
import { describe, expect, it } from 'vitest';
import { entry, suggest } from './helpers.js';

const textOf = (...call: Parameters<typeof suggest>) => suggest(...call)?.msgstr[0];

describe('matching', () => {
  it('counts a rare word for more than a common one', () => {
    const filler = Array.from({ length: 40 }, (_, row) => entry(`plant row${row}`, 'Reihe'));
    const candidates = [
      entry('water the plant', 'gießen A'),
      entry('water the tulip', 'gießen B'),
      ...filler,
    ];
    expect(textOf('water the tulip plant', candidates)).toBe('gießen B');
  });

  it('sees through case, punctuation, accelerators, markup and placeholders', () => {
    expect(
      suggest('<b>WATER  the _beds, {name}!</b>', [entry('Water the beds %s', 'Gieß die Beete %s')])?.score,
    ).toBeGreaterThan(0.8);
  });

  it('knows other forms and spellings of a word', () => {
    expect(textOf('Beds', [entry('Bed', 'Beet')])).toBe('Beet');
    expect(textOf('Colour', [entry('Color', 'Farbe')])).toBe('Farbe');
    expect(textOf('Receive', [entry('Recieve', 'Empfang')])).toBe('Empfang');
  });

  it('knows a compound that was split or closed up', () => {
    expect(textOf('Flowerbed:', [entry('Flower bed', 'Blumenbeet')])).toBe('Blumenbeet:');
    expect(textOf('E-mail address', [entry('Email address', 'Adresse')])).toBe('Adresse');
  });

  it('matches sources in other scripts', () => {
    expect(textOf('Полить все грядки:', [entry('Полить все грядки', 'Water all beds')])).toBe(
      'Water all beds:',
    );
    expect(textOf('给所有花坛浇水。', [entry('给所有的花坛浇水。', 'Water all beds.')])).toBe(
      'Water all beds.',
    );
  });

  it.each([
    ['Planet', 'Plank'],
    ['Delete file', 'Open file'],
    ['Disable automatic watering', 'Enable automatic watering'],
    ['Do not water the beds', 'Water the beds'],
    ['Unlock the garden gate', 'Lock the garden gate'],
  ])('suggests nothing for "%s" from "%s"', (query, msgid) => {
    expect(suggest(query, [entry(msgid, msgid.replaceAll('e', 'ä'))])).toBeUndefined();
  });

  it('lets minScore move the line', () => {
    const candidates = [entry('Water the small beds every day', 'Die kleinen Beete täglich gießen')];
    expect(suggest('Water the large beds every day', candidates, { minScore: 0.95 })).toBeUndefined();
    expect(suggest('Water the lawn', candidates)).toBeUndefined();
    expect(suggest('Water the lawn', candidates, { minScore: 0.1 })).toBeDefined();
    expect(() => suggest('Water', candidates, { minScore: 60 })).toThrow('minScore must be from 0 to 1');
  });

  it('gives 1 only to the same source', () => {
    expect(suggest('Bed', [entry('Bed', 'Beet', { msgctxt: 'garden' })])?.score).toBe(1);
    expect(suggest('Bed:', [entry('Bed', 'Beet')])?.score).toBeLessThan(1);
  });

  it('never suggests the header or a blank', () => {
    expect(
      suggest('Language', [entry('', 'Language: de\n'), entry('Language:', '')], { minScore: 0 }),
    ).toBeUndefined();
  });

  it('matches a fuzzy entry by the source that its translation was made for', () => {
    const old = entry('Harvest the beans', 'Die Rosen gießen', {
      fuzzy: true,
      previous: { msgid: 'Water the roses' },
    });
    expect(suggest('Harvest the beans:', [old])).toBeUndefined();
    expect(suggest('Water the roses:', [old])?.source.msgid).toBe('Water the roses');
  });

  it('prefers a finished translation to a fuzzy one', () => {
    expect(textOf('Bed:', [entry('Bed', 'Bett', { fuzzy: true }), entry('Bed.', 'Beet.')])).toBe('Beet:');
  });
});

describe('a tie', () => {
  it('goes to the same context', () => {
    const candidates = [
      entry('Bed', 'Bett', { msgctxt: 'house' }),
      entry('Bed', 'Beet', { msgctxt: 'garden' }),
    ];
    expect(textOf(entry('Bed:', '', { msgctxt: 'garden' }), candidates)).toBe('Beet:');
  });

  it('goes to the same source file', () => {
    const from = (file: string) => ({ msgctxt: file, references: [{ file }] });
    const query = entry('Bed:', '', { references: [{ file: 'garden.c', line: 4 }] });
    expect(
      textOf(query, [entry('Bed', 'Bett', from('house.c')), entry('Bed', 'Beet', from('garden.c'))]),
    ).toBe('Beet:');
  });

  it('goes to the same neighbours', () => {
    const [sofa, lamp, lawn] = [entry('Sofa', 'Sofa'), entry('Lamp', 'Lampe'), entry('Lawn', 'Rasen')];
    const candidates = [
      entry('Bed', 'Bett', { msgctxt: 'a' }),
      sofa,
      lamp,
      entry('Bed', 'Beet', { msgctxt: 'b' }),
      lawn,
    ];
    const query = createMessage({ msgid: 'Bed:' });
    expect(textOf(query, candidates, { template: [sofa, lamp, query, lawn] })).toBe('Beet:');
    expect(textOf(query, candidates, { template: [query, sofa, lamp, lawn] })).toBe('Bett:');
  });

  it('goes to the old file before a compendium', () => {
    expect(textOf('Bed:', [entry('Bed', 'Beet')], { compendium: [entry('Bed', 'Bett')] })).toBe('Beet:');
  });
});

describe('sentences', () => {
  const whole = entry('The bed is full. Choose another one.', 'Das Beet ist voll. Wählen Sie ein anderes.');
  const parts = [
    entry('The bed is full.', 'Das Beet ist voll.'),
    entry('Choose another one', 'Wählen Sie ein anderes'),
  ];

  it('are taken from a message that was split', () => {
    expect(textOf('The bed is full.', [whole])).toBe('Das Beet ist voll.');
    expect(suggest('Choose another one:', [whole])).toMatchObject({
      msgstr: ['Wählen Sie ein anderes:'],
      source: { msgid: whole.msgid },
    });
  });

  it('are taken two at a time', () => {
    const three = entry(
      `${whole.msgid} Nothing was planted today.`,
      `${whole.msgstr[0]} Heute wurde nichts gepflanzt.`,
    );
    expect(textOf(whole.msgid, [three])).toBe(whole.msgstr[0]);
  });

  it('are joined, and each is repaired', () => {
    expect(suggest(`${whole.msgid}\n`, parts)).toMatchObject({
      msgstr: [`${whole.msgstr[0]}\n`],
      source: { msgid: 'The bed is full. Choose another one' },
      entries: parts,
    });
  });

  it('are joined without a space after a full-width stop', () => {
    const chinese = [entry('The bed is full.', '花坛已满。'), entry('Choose another one.', '请另选一个。')];
    expect(textOf(whole.msgid, chinese)).toBe('花坛已满。请另选一个。');
  });

  it('include the option lines of a help text', () => {
    const help = entry(
      ' -a  water all beds\n -n  sow nothing\n',
      ' -a  alle Beete gießen\n -n  nichts säen\n',
    );
    expect(textOf(' -n  sow nothing\n', [help])).toBe(' -n  nichts säen\n');
  });

  it('do not end at an abbreviation', () => {
    const old = entry(
      'Sow herbs, e.g. Basil. Water them well.',
      'Kräuter säen, z. B. Basilikum. Gut gießen, bitte.',
    );
    expect(textOf('Water them well.', [old])).toBe('Gut gießen, bitte.');
  });

  it('are not taken from a translation that has another number of them', () => {
    expect(
      suggest('Choose another one.', [entry(whole.msgid, 'Das Beet ist voll, wählen Sie ein anderes.')]),
    ).toBeUndefined();
  });
});

describe('indexMemory', () => {
  const messages = [
    entry('', 'Language: fr\n'),
    entry('Water the roses', 'Arroser les roses'),
    entry('Water the beds', 'Arroser les parterres'),
    entry('Water the beds.', 'Arroser les parterres.'),
    entry('Quit', 'Quitter'),
  ];

  it("ranks different translations, in the header's typography", () => {
    const found = indexMemory({ messages }).suggest('Water the beds?');
    expect(found.map(({ msgstr }) => msgstr[0])).toEqual([
      'Arroser les parterres\u00a0?',
      'Arroser les roses\u00a0?',
    ]);
    expect(found[0].score).toBeGreaterThan(found[1].score);
  });

  it('takes several catalogs and a limit', () => {
    const memory = indexMemory([{ messages: messages.slice(0, 2) }, { messages: messages.slice(2) }]);
    expect(memory.suggest({ msgid: 'Water the beds' }, { limit: 1 })).toMatchObject([
      { score: 1, entries: [messages[2]] },
    ]);
    expect(() => memory.suggest('Quit', { limit: 0 })).toThrow('limit must be a whole number');
  });

  it('has nothing for an empty memory or text', () => {
    expect(indexMemory([]).suggest('Quit')).toEqual([]);
    expect(indexMemory({ messages }).suggest('')).toEqual([]);
  });
});
