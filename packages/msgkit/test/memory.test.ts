import { describe, expect, it } from 'vitest';
import { poHeader } from '#testing';
import { buildMemory, getHeaderField, parsePo } from '../src/index.js';

const catalog = (language, entries, ...fields) =>
  parsePo(poHeader(`Language: ${language}`, ...fields) + entries);
const open = (language, translation) =>
  catalog(language, `#: a.c:1\nmsgid "Open"\nmsgstr "${translation}"\n`);
const translations = ({ catalog: { messages } }) => messages.slice(1).flatMap(({ msgstr }) => msgstr);

describe('buildMemory', () => {
  it('lets the most frequent translation win, and then the earliest', () => {
    const memory = buildMemory([open('de', 'Auf'), open('de_DE', 'Öffnen'), open('', 'Öffnen')]);
    expect(memory.catalog.messages[1]).toMatchObject({ msgstr: ['Öffnen'], references: [] });
    expect(memory.stats).toEqual({ translations: 3, messages: 1, disputed: 1 });
    expect(translations(buildMemory([open('de', 'Auf'), open('de', 'Öffnen')]))).toEqual(['Auf']);
  });

  it('takes only finished translations', () => {
    const entries = [
      '#, fuzzy\nmsgid "a"\nmsgstr "1"',
      'msgid "b"\nmsgstr ""',
      'msgid "c"\nmsgid_plural "cs"\nmsgstr[0] "2"\nmsgstr[1] ""',
      'msgid "d"\nmsgstr "3"',
      '#~ msgid "e"\n#~ msgstr "4"',
    ];
    expect(translations(buildMemory([catalog('de', entries.join('\n'))]))).toEqual(['3']);
  });

  it("prefers the locale's own region, and leaves other languages out", () => {
    const memory = buildMemory(
      [open('pt_PT', 'PT'), open('pt_PT', 'PT'), open('fr', 'FR'), open('pt_BR', 'BR')],
      { locale: 'pt_BR' },
    );
    expect(translations(memory)).toEqual(['BR']);
    expect(memory.diagnostics).toMatchObject([{ message: 'left out the catalogs in fr' }]);
  });

  it('never mixes languages', () => {
    expect(() => buildMemory([open('sr', 'a'), open('sr@latin', 'b')])).toThrow(
      'several languages: sr, sr@latin',
    );
    expect(() => buildMemory([open('sr', 'a')], { locale: 'de' })).toThrow('the catalogs have sr');
  });

  it('leaves out plural messages that do not fit its rule', () => {
    const plural = (msgid, count) =>
      catalog(
        'tr',
        `msgid "${msgid}"\nmsgid_plural "s"\n${['msgstr[0] "x"', 'msgstr[1] "y"'].slice(0, count).join('\n')}`,
        `Plural-Forms: nplurals=${count}; plural=${count - 1};`,
      );
    const memory = buildMemory([plural('a', 2), plural('b', 1), plural('c', 1)]);
    expect(getHeaderField(memory.catalog, 'Plural-Forms')).toBe('nplurals=1; plural=0;');
    expect(translations(memory)).toEqual(['x', 'x']);
    expect(memory.diagnostics).toMatchObject([{ message: expect.stringContaining('left out "a"') }]);
  });
});
