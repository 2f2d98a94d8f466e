import { describe, expect, it } from 'vitest';
import { parsePo, printPo } from '@msgkit/po';
import { poHeader, run } from '#testing';
import { selectByAttributes, setAttributes, type AttributeChanges } from '../src/index.js';

const TEXT = `${poHeader()}msgid "done"\nmsgstr "1"\n
#, fuzzy\n#| msgid "old"\nmsgid "unsure"\nmsgstr "2"\n
msgid "open"\nmsgid_plural "opens"\nmsgstr[0] ""\nmsgstr[1] "3"\n
#, fuzzy\n#~ msgid "gone"\n#~ msgstr "4"\n`;

describe('selectByAttributes', () => {
  it.each([
    [{ translated: true }, ['done', 'unsure', 'gone']],
    [{ translated: false }, ['open']],
    [{ fuzzy: true, obsolete: false }, ['unsure']],
    [{ fuzzy: false }, ['done', 'open']],
    [{ obsolete: true }, ['gone']],
  ])('keeps the header and what meets %j', (filter, msgids) => {
    const { catalog, stats } = selectByAttributes(parsePo(TEXT), filter);
    expect(catalog.messages.map(({ msgid }) => msgid)).toEqual(['', ...msgids]);
    expect(stats).toEqual({ kept: msgids.length, dropped: 4 - msgids.length });
  });
});

describe('setAttributes', () => {
  const changed = (changes: AttributeChanges, text = TEXT) =>
    setAttributes(parsePo(text), changes).catalog.messages;

  it('marks the header fuzzy too, but never obsolete', () => {
    expect(changed({ fuzzy: true, obsolete: true }).slice(0, 2)).toMatchObject([
      { fuzzy: true, obsolete: false },
      { fuzzy: true, obsolete: true },
    ]);
  });

  it('records the source only of translations that turn fuzzy', () => {
    expect(changed({ fuzzy: true, previous: true }).map(({ previous }) => previous?.msgid)).toEqual([
      undefined,
      'done',
      'old',
      undefined,
      undefined,
    ]);
  });

  it('removes the recorded sources', () => {
    expect(changed({ previous: false }).filter(({ previous }) => previous)).toEqual([]);
  });

  it('empties only live translations that were fuzzy', () => {
    expect(
      changed({ fuzzy: false, empty: true })
        .slice(1)
        .map(({ msgstr }) => msgstr),
    ).toEqual([['1'], [''], ['', '3'], ['4']]);
  });

  it('empties a fuzzy header only if no text needs its charset', () => {
    const header = (msgstr: string) =>
      changed({ fuzzy: false, empty: true }, `#, fuzzy\n${poHeader()}msgid "a"\nmsgstr "${msgstr}"\n`)[0]
        ?.msgstr[0];
    expect([header('e'), header('é')]).toEqual(['', 'Content-Type: text/plain; charset=UTF-8\n']);
  });

  it('changes what `only` has and `ignore` lacks, domain by domain', () => {
    const only = parsePo('msgid "done"\nmsgstr ""\nmsgid "open"\nmsgstr ""\n');
    const ignore = parsePo('msgid "open"\nmsgstr ""\ndomain "other"\nmsgid "done"\nmsgstr ""\n');
    expect(changed({ obsolete: true, only, ignore }).map(({ obsolete }) => obsolete)).toEqual([
      false,
      true,
      false,
      false,
      true,
    ]);
  });

  it('brings nothing back into a domain that a selection has emptied', () => {
    const { catalog } = selectByAttributes(parsePo('domain "d"\nmsgid "a"\nmsgstr ""\n'), {
      translated: true,
    });
    expect(Buffer.from(printPo(setAttributes(catalog, { obsolete: false }).catalog)).toString()).toBe(
      'domain "d"\n',
    );
  });
});

describe('msgattrib', () => {
  it('selects before it changes, and may write over its input', () => {
    const { files } = run('msgattrib', ['--obsolete', '--fuzzy', '-o', 'a.po', 'a.po'], {
      files: { 'a.po': TEXT },
    });
    expect(files['a.po']?.toString()).toMatch(/UTF-8\\n"\n\nmsgid "gone"\nmsgstr "4"\n$/);
  });

  it('keeps nothing for selectors that contradict each other', () => {
    expect(run('msgattrib', ['--translated', '--untranslated'], { stdin: TEXT })).toMatchObject({
      status: 0,
      stdout: Buffer.alloc(0),
    });
  });
});
