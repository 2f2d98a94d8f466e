import { describe, expect, it } from 'vitest';
import { isHeader } from '@msgkit/catalog-core';
import { Random, randomCatalog } from '#testing';
import { commonMessages, joinCatalogs, joinDuplicates } from '../src/index.js';
import { entry, header, inputs, msgids, plural, printed } from './catalogs.js';

const joined = (...texts: string[]) => joinCatalogs(inputs(...texts)).catalog.messages.at(-1);
const heading = (label: string) => `#-#-#-#-#  ${label}  #-#-#-#-#`;
const [A, B] = [heading('a.po'), heading('b.po')];

describe('joinCatalogs', () => {
  it('keeps messages in the order of their first appearance', () => {
    const result = joinCatalogs(
      inputs(entry('b', '') + entry('__proto__', '1'), entry('0', '2') + entry('b', '3')),
    );
    expect(msgids(result)).toEqual(['b', '__proto__', '0']);
  });

  it('tells no context from an empty one', () => {
    expect(joinCatalogs(inputs(entry('a', '1'), entry('a', '2', 'msgctxt ""'))).stats).toEqual({
      kept: 2,
      dropped: 0,
      conflicts: 0,
    });
  });

  it('lists translations that disagree, and marks the message fuzzy', () => {
    expect(joined(entry('a', '1'), entry('a', '2'))).toMatchObject({
      msgstr: [`${A}\n1\n${B}\n2`],
      fuzzy: true,
    });
  });

  it('adds no newline to a translation that ends in one', () => {
    expect(joined(entry('a', '1\\n'), entry('a', '2\\n'))?.msgstr).toEqual([`${A}\n1\n${B}\n2\n`]);
  });

  it('lists each plural form of the inputs that have it', () => {
    expect(joined(plural('1'), plural('2', '3'))?.msgstr).toEqual([`${A}\n1\n${B}\n2`, `${B}\n3`]);
  });

  it('labels a block with the domain and the project', () => {
    const second = `domain "d"\n${entry('', 'Project-Id-Version: demo 1\\n')}${entry('a', '2')}`;
    const [message] = joinCatalogs(inputs(`domain "d"\n${entry('a', '1')}`, second)).catalog.messages;
    expect(message?.msgstr).toEqual([`${heading('a.po:d')}\n1\n${heading('b.po:d (demo 1)')}\n2`]);
  });

  it('keeps comments that agree once, and heads the others', () => {
    expect(joined(entry('a', '1', '# same\n#. only'), entry('a', '1', '# same'))).toMatchObject({
      comments: ['same'],
      extractedComments: [A, 'only'],
      fuzzy: false,
    });
  });

  it('gathers references without repeats', () => {
    expect(joined(entry('a', '', '#: x:1'), entry('a', '', '#: y:2 x:1'))?.references).toEqual([
      { file: 'x', line: 1 },
      { file: 'y', line: 2 },
    ]);
  });

  it('lets a finished translation displace fuzzy and empty ones, comments and all', () => {
    expect(joined(entry('a', '1', '# old\n#, fuzzy'), entry('a', '2'), entry('a', ''))).toMatchObject({
      msgstr: ['2'],
      comments: [],
      fuzzy: false,
    });
  });

  it('treats a fuzzy header as finished', () => {
    expect(joined(entry('', 'A: 1\\n', '#, fuzzy'), entry('', 'A: 2\\n'))?.msgstr).toEqual([
      `${A}\nA: 1\n${B}\nA: 2\n`,
    ]);
  });

  it('leaves a message obsolete only if every definition that counts is', () => {
    const obsolete = '#~ msgid "a"\n#~ msgstr "1"\n';
    expect(joined(obsolete, entry('a', '1'))?.obsolete).toBe(false);
    expect(joined(obsolete, entry('a', ''))?.obsolete).toBe(true);
  });

  it.each([
    ['no-c-format', 'c-format', ['c-format']],
    ['possible-c-format', 'no-wrap', ['no-wrap']],
    ['range: 1..3', 'range: 2..7', ['range: 1..7']],
    ['range: 1..3', 'c-format', ['c-format']],
    ['no-review', 'icu-format', ['no-review', 'icu-format']],
  ])('joins the flags %s and %s', (first, second, flags) => {
    expect(joined(entry('a', '1', `#, ${first}`), entry('a', '1', `#, ${second}`))?.flags).toEqual(flags);
  });

  it('takes the first finished definition whole under useFirst', () => {
    const catalogs = inputs(entry('a', '0', '#, fuzzy'), entry('a', '1', '#: x'), entry('a', '2', '#: y'));
    expect(printed(joinCatalogs(catalogs, { useFirst: true }).catalog)).toBe(entry('a', '1', '#: x'));
  });

  it('counts only the definitions that were not displaced, and always keeps the header', () => {
    const catalogs = inputs(
      header('UTF-8') + entry('a', '1') + entry('b', '1'),
      entry('a', '1') + entry('b', ''),
    );
    expect(msgids(joinCatalogs(catalogs, { moreThan: 1 }))).toEqual(['', 'a']);
    expect(msgids(joinCatalogs(catalogs, { lessThan: 2 }))).toEqual(['', 'b']);
  });

  it('still names a domain that ends up empty', () => {
    expect(printed(joinCatalogs(inputs(`domain "d"\n${entry('a', '1')}`), { moreThan: 1 }).catalog)).toBe(
      'domain "d"\n',
    );
  });

  it('reports both places of a message that is plural in only one', () => {
    expect(joinCatalogs(inputs(entry('a', '1'), `\n${plural('2')}`)).diagnostics).toMatchObject([
      {
        code: 'plural-conflict',
        severity: 'error',
        file: 'po/b.po',
        line: 2,
        related: [{ file: 'po/a.po', line: 1 }],
      },
    ]);
  });

  it('loses no finished translation', () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = new Random(seed);
      const catalogs = inputs(...random.several(2, 4, () => randomCatalog(random)));
      const { messages } = joinCatalogs(catalogs).catalog;
      for (const before of catalogs.flatMap((catalog) => catalog.messages)) {
        if (before.fuzzy || !before.msgstr[0] || isHeader(before)) continue;
        const after = messages.find(
          ({ msgid, msgctxt }) => msgid === before.msgid && msgctxt === before.msgctxt,
        );
        before.msgstr.forEach((text, form) => expect(after?.msgstr[form]).toContain(text));
      }
    }
  });
});

describe('joinDuplicates', () => {
  const unified = (text: string) =>
    inputs(text).flatMap((catalog) => joinDuplicates(catalog).catalog.messages);

  it('joins two obsolete entries like any others', () => {
    expect(unified('#~ msgid "a"\n#~ msgstr "1"\n#~ msgid "a"\n#~ msgstr "2"\n')).toMatchObject([
      { msgstr: [`${A}\n1\n${A}\n2`], obsolete: true },
    ]);
  });

  it('keeps both a live entry and the translation of its obsolete twin', () => {
    expect(unified(`${entry('a', '')}#~ msgid "a"\n#~ msgstr "1"\n`)).toMatchObject([
      { obsolete: false },
      { msgstr: ['1'], obsolete: true },
    ]);
  });
});

describe('commonMessages', () => {
  const catalogs = inputs(
    header('UTF-8') + entry('a', '1', '#: x\n#, fuzzy, no-c-format') + entry('b', ''),
    entry('a', '2', '# note\n#: y\n#, c-format') + entry('c', ''),
  );

  it('takes the first translation even if fuzzy, the first comments and flags, and all references', () => {
    expect(printed(commonMessages(catalogs, { omitHeader: true }).catalog)).toBe(
      entry('a', '1', '# note\n#: x y\n#, fuzzy, no-c-format'),
    );
  });

  it('drops its lower bound when given an upper one', () => {
    expect(msgids(commonMessages(catalogs, { lessThan: 2 }))).toEqual(['', 'b', 'c']);
  });
});
