import { getHeaderField } from '@msgkit/catalog-core';
import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { poHeader } from '#testing';
import { filterCatalog } from '../src/index.js';
import { poWith } from './helpers.js';

const plural = (...forms: string[]) =>
  `msgid "color"\nmsgid_plural "colors"\n${forms.map((text, form) => `msgstr[${form}] "${text}"\n`).join('')}`;
const parse = (text: string) => parsePo(Buffer.from(text));
const bodyOf = ({ catalog }) => catalog.messages.slice(1).map(({ msgstr }) => msgstr);

describe('filterCatalog with a function', () => {
  it('calls it for each form, and leaves the header and its argument alone', async () => {
    const catalog = parse(poHeader() + plural('a', ''));
    const result = await filterCatalog(catalog, (text, message, form) => `${text}:${message.msgid}:${form}`);
    expect(bodyOf(result)).toEqual([['a:color:0', ':color:1']]);
    expect(result.catalog.messages[0]).toBe(catalog.messages[0]);
    expect(bodyOf({ catalog })).toEqual([['a', '']]);
  });

  it('awaits each call before the next', async () => {
    const events: string[] = [];
    const result = await filterCatalog(parse(poWith('a', 'b')), async (text) => {
      events.push(`start ${text}`);
      await new Promise((resolve) => setTimeout(resolve));
      events.push(`end ${text}`);
      return text.toUpperCase();
    });
    expect(events).toEqual(['start a', 'end a', 'start b', 'end b']);
    expect(bodyOf(result)).toEqual([['A'], ['B']]);
  });

  it('gives it the header on request', async () => {
    const { catalog } = await filterCatalog(parse(poWith()), (text) => `${text}X: y\n`, {
      keepHeader: false,
    });
    expect(getHeaderField(catalog, 'X')).toBe('y');
  });

  it('refuses a result that is no string', async () => {
    await expect(filterCatalog(parse(poWith('a')), () => undefined)).rejects.toThrow(
      /:6: error: .* undefined .*"m0"/,
    );
  });
});

describe('filterCatalog with a dialect', () => {
  it.each([
    ['de-CH', 'de_CH'],
    ['en-GB', 'en_GB'],
    ['sr-Latn', 'sr@latin'],
    ['zh-CN', 'zh_CN'],
    ['pseudo', 'en_XA'],
  ])('sets Language for %s', async (dialect, language) => {
    expect(getHeaderField((await filterCatalog(parse(poWith()), dialect)).catalog, 'Language')).toBe(
      language,
    );
  });

  it('fills a template from its msgids, and completes its header', async () => {
    const header = poHeader('Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;').replace('UTF-8', 'CHARSET');
    const result = await filterCatalog(parse(header + plural('', '')), 'en-GB');
    expect(bodyOf(result)).toEqual([['colour', 'colours']]);
    expect(getHeaderField(result.catalog, 'Plural-Forms')).toBe('nplurals=2; plural=(n != 1);');
    expect(getHeaderField(result.catalog, 'Content-Type')).toBe('text/plain; charset=UTF-8');
  });

  it('converts a translation rather than its msgid, and keeps it fuzzy', async () => {
    const { catalog } = await filterCatalog(parse('#, fuzzy\nmsgid "color"\nmsgstr "gray"\n'), 'en-GB');
    expect(catalog.messages[1]).toMatchObject({ msgstr: ['grey'], fuzzy: true });
  });

  it('marks fuzzy a filled plural that msgfmt would refuse', async () => {
    const entry = '#, c-format\nmsgid "%s a"\nmsgid_plural "%d b"\nmsgstr[0] ""\nmsgstr[1] ""\n';
    const { catalog, diagnostics } = await filterCatalog(parse(entry), 'en-GB');
    expect(catalog.messages[1].fuzzy).toBe(true);
    expect(diagnostics).toMatchObject([{ code: 'uneven-plural' }]);
  });

  it('leaves untranslated messages so in a dialect of another language', async () => {
    expect(bodyOf(await filterCatalog(parse(poWith('')), 'de-CH'))).toEqual([['']]);
  });

  it('makes pseudo from the msgid, with the two forms of English', async () => {
    const po = poHeader('Plural-Forms: nplurals=3; plural=n%3;') + `#, fuzzy\n${plural('a', 'b', 'c')}`;
    const { catalog } = await filterCatalog(parse(po), 'pseudo');
    expect(catalog.messages[1]).toMatchObject({ msgstr: ['[çóľóŕ ··]', '[çóľóŕš ···]'], fuzzy: false });
    expect(getHeaderField(catalog, 'Plural-Forms')).toMatch(/^nplurals=2/);
  });

  it("sets Plural-Forms where it differs from the parent language's", async () => {
    const po = poHeader('Language: pt', 'Plural-Forms: nplurals=2; plural=(n != 1);') + plural('a', 'b');
    const { catalog } = await filterCatalog(parse(po), { language: 'pt_BR' });
    expect(getHeaderField(catalog, 'Plural-Forms')).toBe('nplurals=2; plural=(n > 1);');
  });

  it("keeps a team's own Plural-Forms", async () => {
    const po = poHeader('Language: sr', 'Plural-Forms: nplurals=4; plural=n%4;') + plural('а', 'б', 'в', 'г');
    const result = await filterCatalog(parse(po), 'sr-Latn');
    expect(getHeaderField(result.catalog, 'Plural-Forms')).toBe('nplurals=4; plural=n%4;');
    expect(result.diagnostics).toEqual([]);
  });

  it('warns rather than drop a form', async () => {
    const po = poHeader('Plural-Forms: nplurals=2; plural=n>1;') + plural('a', 'b');
    const result = await filterCatalog(parse(po), { language: 'xx', pluralForms: 'nplurals=1; plural=0;' });
    expect(bodyOf(result)).toEqual([['a', 'b']]);
    expect(result.diagnostics).toMatchObject([{ code: 'plural-forms-kept' }]);
  });

  it('keeps only what changed on request, and counts it', async () => {
    const po = `${poHeader()}msgid "color"\nmsgstr ""\nmsgid "size"\nmsgstr ""\n#~ msgid "a"\n#~ msgstr "gray"\n`;
    const result = await filterCatalog(parse(po), 'en-GB', { onlyChanged: true });
    expect(bodyOf(result)).toEqual([['colour']]);
    expect(result.stats).toEqual({ changed: 1, unchanged: 1 });
  });

  it('refuses an unknown name', async () => {
    await expect(filterCatalog(parse(poWith()), 'de-XX')).rejects.toThrow('unknown dialect "de-XX"');
  });
});
