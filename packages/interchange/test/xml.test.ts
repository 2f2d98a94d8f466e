import { readFileSync } from 'node:fs';
import { getHeaderField } from '@msgkit/catalog-core';
import { describe, expect, it } from 'vitest';
import { corpusFiles, hasCorpus, poHeader } from '#testing';
import { errorOf, messagesOf, pairsOf, read, write } from './helpers.js';

const unit = (texts) =>
  `<tu>${Object.entries<string>(texts)
    .map(([tag, seg]) => `<tuv xml:lang="${tag}"><seg>${seg}</seg></tuv>`)
    .join('')}</tu>`;
const tmx = (units, srclang = 'en') =>
  `<tmx version="1.4"><header srclang="${srclang}"/><body>\n${units}</body></tmx>`;
const offering = (tags) =>
  tmx(unit({ en: 'x', ...Object.fromEntries(tags.split(' ').map((tag) => [tag, tag])) }));

describe('the choice of language', () => {
  it.each([
    ['de', 'fr de-AT de-DE', 'de-DE'],
    ['de_AT', 'de-CH de-DE DE', 'DE'],
    ['pt_BR', 'pt-PT pt pt-BR', 'pt-BR'],
    ['pt_BR', 'es pt-PT', 'pt-PT'],
    ['zh_TW', 'zh zh-CN zh-Hant', 'zh-Hant'],
    ['sr@latin', 'sr sr-Cyrl sr-Latn-RS', 'sr-Latn-RS'],
    ['ca@valencia', 'ca ca-valencia', 'ca-valencia'],
    ['he_IL.UTF-8', 'ar iw', 'iw'],
    ['nb', 'nn no', 'no'],
  ])('%s among %s takes %s', (locale, tags, chosen) => {
    expect(pairsOf('tmx', offering(tags), { locale })).toEqual([['x', chosen]]);
  });

  it.each([
    ['zh_CN', 'zh-HK zh-TW'],
    ['sr', 'hr sr-Latn'],
    ['pl', 'fr it'],
  ])('%s finds nothing among %s, and says what there is', (locale, tags) => {
    expect(errorOf('tmx', offering(tags), { locale }).message).toBe(
      `there are no translations into ${locale}; the file has en, ${tags.replace(' ', ', ')}`,
    );
  });

  it('is needed for a file with several', () => {
    expect(errorOf('tmx', offering('fr de'))).toMatchObject({
      code: 'several-languages',
      message: expect.stringContaining('de, fr'),
    });
  });

  it.each([
    ['pt-br', 'pt_BR'],
    ['sr-Latn', 'sr@latin'],
    ['zh-Hant', 'zh_TW'],
  ])('gives %s to the header as %s', (tag, name) => {
    expect(getHeaderField(read('tmx', offering(tag)).catalog, 'Language')).toBe(name);
  });

  it('is made unit by unit, and counts the units that lack it', () => {
    const memory = tmx(
      unit({ en: 'a', de: '1' }) + unit({ 'de-CH': '2', 'EN-GB': 'b' }) + unit({ en: 'c', fr: '3' }),
    );
    expect(pairsOf('tmx', memory, { locale: 'de' })).toEqual([
      ['a', '1'],
      ['b', '2'],
    ]);
    expect(read('tmx', memory, { locale: 'de' }).diagnostics).toMatchObject([
      { message: expect.stringContaining('1 of 3 units') },
    ]);
  });

  it.each(['*all*', 'de', 'ja'])('takes English for the source under srclang=%s', (srclang) => {
    expect(pairsOf('tmx', tmx(unit({ de: 'Ja', en: 'Yes' }), srclang), { locale: 'de' })).toEqual([
      ['Yes', 'Ja'],
    ]);
  });
});

describe('TMX', () => {
  it('gives inline codes as the markup that they hold', () => {
    const seg =
      '<bpt i="1">&lt;b></bpt>a<ept i="1">&lt;/b></ept> <ph>%<sub>s</sub></ph> <hi><![CDATA[&]]></hi>';
    expect(pairsOf('tmx', tmx(unit({ en: seg, de: 'x' })))).toEqual([['<b>a</b> %s &', 'x']]);
  });

  it.each([
    ['version 1.1', tmx(unit({ en: 'a', de: 'ä' })).replaceAll('xml:lang', 'lang')],
    [
      'UTF-16',
      Buffer.from(
        `\ufeff<?xml version="1.0" encoding="UTF-16"?>${tmx(unit({ en: 'a', de: 'ä' }))}`,
        'utf16le',
      ),
    ],
    [
      'a declared charset',
      Buffer.from(
        `\n<?xml version="1.0" encoding="windows-1252"?>${tmx(unit({ en: 'a', de: 'ä' }))}`,
        'latin1',
      ),
    ],
  ])('reads %s', (_, input) => {
    expect(pairsOf('tmx', input)).toEqual([['a', 'ä']]);
  });

  it('keeps a second translation of a source as a comment', () => {
    const memory = tmx(['1', '2', '1'].map((de) => unit({ en: 'a', de })).join(''));
    expect(messagesOf('tmx', memory)).toMatchObject([{ msgstr: ['1'], comments: ['Also translated as: 2'] }]);
    expect(read('tmx', memory).diagnostics).toMatchObject([{ code: 'several-translations' }]);
  });

  it('joins plural forms that a tool has reordered', () => {
    const written = write(
      'tmx',
      `${poHeader('Language: de')}# c\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "1"\nmsgstr[1] "2"`,
    );
    const reversed = tmx(
      written
        .match(/<tu>.*?<\/tu>/gs)
        .reverse()
        .join(''),
    );
    expect(messagesOf('tmx', reversed)).toMatchObject([
      { msgid: 'a', msgidPlural: 'b', msgstr: ['1', '2'], comments: ['c'] },
    ]);
  });

  it.each([
    ['a tag left open', tmx('<tu><tuv></tu>'), 'unexpected close tag'],
    ['a cut-off file', tmx('<tu>').slice(0, -13), 'unclosed tag'],
    ['no language', tmx('<tu><tuv><seg/></tuv></tu>'), 'no xml:lang'],
    ['another kind of XML', '\n<html/>', 'not a TMX file'],
    ['endless nesting', tmx('<hi>'.repeat(50_000)), 'nested'],
    ['an undeclared charset', Buffer.from(tmx(unit({ en: 'a', de: 'Größe' })), 'latin1'), 'Windows-1252'],
    [
      'an external entity',
      `<!DOCTYPE tmx [<!ENTITY e SYSTEM "other.txt">]>${tmx(unit({ en: '&e;' }))}`,
      'undefined entity',
    ],
    [
      'an entity that would grow',
      `<!DOCTYPE tmx [<!ENTITY a "aa"><!ENTITY e "&a;&a;">]>${tmx(unit({ en: '&e;' }))}`,
      'undefined entity',
    ],
  ])('gives the line and cause of %s', (_, input, cause) => {
    expect(errorOf('tmx', input)).toMatchObject({
      file: 'in',
      line: 2,
      message: expect.stringContaining(cause),
    });
  });

  it.skipIf(!hasCorpus)('reads every real memory, in each language that it says it has', () => {
    for (const path of corpusFiles('tmx', /\.tmx$/)) {
      const bytes = readFileSync(path);
      const locales = errorOf('tmx', bytes)?.message.split('languages: ')[1].split(', ') ?? [undefined];
      for (const locale of locales) expect(pairsOf('tmx', bytes, { locale }).length, path).toBeGreaterThan(0);
    }
  });
});

describe('XLIFF', () => {
  const file = (units, language = 'de') =>
    `<file source-language="en" target-language="${language}"><body><group>${units}</group></body></file>`;
  const xliff = (...files) => `<xliff version="1.2">${files.join('')}</xliff>`;
  const pair = (target, attributes = '') =>
    `<trans-unit id="1" ${attributes}><source>a</source>${target}</trans-unit>`;

  it.each([
    ['<target>b</target>', '', false],
    ['<target state="needs-review-l10n">b</target>', '', true],
    ['<target>b</target>', 'approved="no"', true],
    ['<target state="translated">b</target>', 'approved="no"', false],
    ['<target state="new"/>', '', false],
  ])('%s %s is fuzzy: %s', (target, attributes, fuzzy) => {
    expect(messagesOf('xliff', xliff(file(pair(target, attributes))))).toMatchObject([{ fuzzy }]);
  });

  it('does not take an alternative for the translation', () => {
    expect(pairsOf('xliff', xliff(file(pair('<alt-trans><target>b</target></alt-trans>'))))).toEqual([
      ['a', ''],
    ]);
  });

  it('picks the file in the wanted language', () => {
    const both = xliff(file(pair('<target>de</target>')), file(pair('<target>fr</target>'), 'fr-FR'));
    expect(pairsOf('xliff', both, { locale: 'fr' })).toEqual([['a', 'fr']]);
    expect(errorOf('xliff', both, { locale: 'it' }).message).toContain('de, fr-FR');
  });

  it('warns of an inline code only if it cannot tell what that stands for', () => {
    const known = xliff(file(pair('<target><x id="1" equiv-text="%s"/>b</target>')));
    expect(pairsOf('xliff', known)).toEqual([['a', '%sb']]);
    expect(read('xliff', known).diagnostics).toEqual([]);
    expect(read('xliff', xliff(file(pair('<target><x id="1"/>b</target>')))).diagnostics).toMatchObject([
      { code: 'left-out' },
    ]);
  });

  it('refuses version 2', () => {
    expect(errorOf('xliff', '<xliff version="2.0"/>').message).toContain('XLIFF 2.0');
  });
});
