import { join } from 'node:path';
import { inFolder } from '#testing';
import { compileMo } from '@msgkit/mo';
import { parsePo } from '@msgkit/po';
import { describe, expect, it, vi } from 'vitest';
import { createTranslator } from '../src/index.js';
import { POLISH, toJson, toMo } from './catalogs.js';

/** A translator over catalogs named `LOCALE/DOMAIN`, with what it loaded and reported. */
function setUp(catalogs, options) {
  const [asked, errors] = [[], []];
  const load = (locale, domain) => {
    asked.push(`${locale}/${domain}`);
    return catalogs[`${locale}/${domain}`];
  };
  return {
    asked,
    errors,
    ...createTranslator({ load, onError: ({ message }) => errors.push(message), ...options }),
  };
}

describe.each([
  ['MO', toMo('pl', POLISH)],
  ['MO in an ArrayBuffer', toMo('pl', POLISH).buffer],
  ['JSON text', toJson('pl', POLISH)],
  ['JSON bytes', Buffer.from(toJson('pl', POLISH))],
  ['parsed JSON', JSON.parse(toJson('pl', POLISH))],
])('look-ups over %s', (_, data) => {
  const t = setUp({ 'pl/messages': data }, { locales: 'pl' });

  it('tells contexts apart', () => {
    expect([
      t.gettext('Open'),
      t.pgettext('menu', 'Open'),
      t.pgettext('', 'Open'),
      t.pgettext('door', 'Open'),
    ]).toEqual(['Otwarte', 'Otwórz', 'Pusty kontekst', 'Open']);
  });

  it('chooses plural forms', () => {
    expect([1, 2, 5, 22, 1_000_002, 2n ** 60n + 6n].map((n) => t.ngettext('file', 'files', n)).join()).toBe(
      'plik,pliki,plików,pliki,pliki,pliki',
    );
    expect(t.npgettext('tool', 'file', 'files', 0)).toBe('pilników');
  });

  it('treats the names of Object members, and the empty msgid, as any other', () => {
    expect(['__proto__', 'constructor', ''].map(t.gettext)).toEqual(['prototyp', 'constructor', '']);
  });
});

describe('plurals', () => {
  const t = setUp({ 'pl/messages': toMo('pl', POLISH) }, { locales: 'pl' });

  it('drops a sign, and counts a fraction as two', () => {
    expect([-1, -5, 1.5, NaN].map((n) => t.ngettext('file', 'files', n)).join()).toBe(
      'plik,plików,pliki,pliki',
    );
  });

  it.each([
    'n%10==1 && n%100!=11',
    'n==1',
    'n>999',
    'n==2001',
    'n%7==0',
    'n%1000000==0',
    'n/100%3==0',
    'n%(n-1)>0',
    '5%n==5',
  ])('remembers no wrong form for large numbers under %s', (expression) => {
    const pluralForms = `nplurals=2; plural=${expression};`;
    const { ngettext } = setUp(
      { 'de/messages': { version: 1, pluralForms, messages: { x: ['0', '1'] } } },
      { locales: 'de' },
    );
    const numbers = [...Array(4000).keys(), 1_000_000];
    expect(numbers.map((n) => ngettext('x', 'xs', n)).join('')).toBe(
      numbers.map((n) => ngettext('x', 'xs', BigInt(n))).join(''),
    );
  });

  it('takes the first form for one that is lacking, and the source for one that is empty', () => {
    expect([t.ngettext('short', 'shorts', 5), t.ngettext('gap', 'gaps', 2)]).toEqual(['krótki', 'gaps']);
  });

  it.each([
    ['no rule', undefined, 'b,a,b'],
    ['a syntax error', 'nplurals=2; plural=(n;', 'b,a,b'],
    ['a division by zero', 'nplurals=2; plural=1/n;', 'a,b,a'],
    ['an index past nplurals', 'nplurals=2; plural=n;', 'a,b,a'],
  ])('survives %s', (_, pluralForms, expected) => {
    const { ngettext } = setUp(
      { 'de/messages': { version: 1, pluralForms, messages: { x: ['a', 'b'] } } },
      { locales: 'de' },
    );
    expect([0, 1, 2].map((n) => ngettext('x', 'xs', n)).join()).toBe(expected);
  });
});

describe('falling back', () => {
  const catalogs = {
    'de_AT/messages': toMo('de', 'msgid "January" msgstr "Jänner"'),
    'de/messages': toMo('de', 'msgid "January" msgstr "Januar" msgid "May" msgstr "Mai"'),
    'pl/messages': toMo('pl', `msgid "May" msgstr "maj" ${POLISH}`),
  };

  it('goes message by message, each catalog with its own rule', () => {
    const t = setUp(catalogs, { locales: ['de-at', 'pl'] });
    expect(['January', 'May', 'Open', 'June'].map(t.gettext)).toEqual(['Jänner', 'Mai', 'Otwarte', 'June']);
    expect(t.ngettext('file', 'files', 5)).toBe('plików');
    expect([0, 1].map((n) => t.ngettext('day', 'days', n))).toEqual(['days', 'day']);
    expect(t.errors).toEqual([]);
  });

  it("ends at the source's language", () => {
    expect(setUp(catalogs, { locales: ['en-US', 'de'] }).gettext('May')).toBe('Mai');
    expect(setUp(catalogs, { locales: ['en-US', 'de'], sourceLanguage: 'en' }).gettext('May')).toBe('May');
  });

  it('tries a tag with a script as gettext spells it, and without the script', () => {
    const t = setUp({}, { locales: 'zh-Hant-TW' });
    t.gettext('x');
    expect(t.asked.join(' ').replaceAll('/messages', '')).toBe('zh-Hant-TW zh_Hant_TW zh_Hant zh_TW zh');
  });

  it.each([
    ['zh-Hans', 'zh-Hans zh_Hans zh_CN zh'],
    ['zh-Hant-HK', 'zh-Hant-HK zh_Hant_HK zh_Hant zh_HK zh_TW zh'],
    ['zh_HK', 'zh_HK zh'],
  ])('tries the territory that Chinese catalogs are named for, given a script: %s', (locales, asked) => {
    const t = setUp({}, { locales });
    t.gettext('x');
    expect(t.asked.join(' ').replaceAll('/messages', '')).toBe(asked);
  });
});

describe('loading', () => {
  const catalogs = { 'pl/tools': toMo('pl', POLISH) };

  it('reads a domain when it is first used, and once', () => {
    const t = setUp(catalogs, { locales: 'pl' });
    expect(t.asked).toEqual([]);
    expect([
      t.dgettext('tools', 'Open'),
      t.dpgettext('tools', 'menu', 'Open'),
      t.dngettext('tools', 'file', 'files', 2),
      t.dnpgettext('tools', 'tool', 'file', 'files', 2),
    ]).toEqual(['Otwarte', 'Otwórz', 'pliki', 'pilniki']);
    expect(t.asked).toEqual(['pl/tools']);
  });

  it('shares catalogs, but not locales, with the translators made from it', () => {
    const t = setUp(catalogs, { locales: [], domain: 'tools' });
    expect([t.withLocales('pl'), t, t.withLocales(['pl'])].map(({ gettext }) => gettext('Open'))).toEqual([
      'Otwarte',
      'Open',
      'Otwarte',
    ]);
    expect(t.asked).toEqual(['pl/tools']);
  });

  it('gives the source until a promised catalog is ready', async () => {
    const load = vi.fn(async () => catalogs['pl/tools']);
    const t = createTranslator({ locales: 'pl', load });
    expect(t.gettext('Open')).toBe('Open');
    await Promise.all([t.ready(), t.withLocales('pl').ready()]);
    expect(t.gettext('Open')).toBe('Otwarte');
    expect(load).toHaveBeenCalledOnce();
  });

  it('reports a loader that fails, and lets the next translator try again', async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(catalogs['pl/tools']);
    const t = setUp({}, { locales: 'pl', load });
    await t.ready();
    const next = t.withLocales('pl');
    await next.ready();
    expect([t.errors, next.gettext('Open')]).toEqual([
      ['cannot load the catalog pl/messages: offline'],
      'Otwarte',
    ]);
  });

  it.each([
    ['a truncated file', toMo('pl', POLISH).subarray(0, 99), 'truncated'],
    ['an empty file', new Uint8Array(), 'neither'],
    ['a PO file', Buffer.from(POLISH), 'neither'],
    ['a later version', { version: 2, messages: {} }, 'version 1'],
    ['a translation that is no text', { version: 1, messages: { Open: [{}] } }, '"Open" is not text'],
  ])('reports %s once, and falls back', (_, data, cause) => {
    const t = setUp({ 'pl_PL/tools': data, ...catalogs }, { locales: 'pl_PL', domain: 'tools' });
    expect([t.gettext('Open'), t.withLocales('pl_PL').gettext('Open')]).toEqual(['Otwarte', 'Otwarte']);
    expect(t.errors).toEqual([expect.stringMatching(`^cannot load the catalog pl_PL/tools: .*${cause}`)]);
  });

  it.each([
    ['ISO-8859-2', 'łódź'],
    ['CP1252', '„5 €“'],
    ['CP932', '表示'],
    ['BIG5', '功能'],
    ['CHARSET', 'é'],
  ])('decodes %s', (charset, text) => {
    const data = compileMo(parsePo(`msgid "" msgstr "charset=${charset}\\n" msgid "a" msgstr "${text}"`));
    expect(setUp({ 'xx/messages': data }, { locales: 'xx' }).gettext('a')).toBe(text);
  });
});

describe('names that lead out of the folder', () => {
  const NAMES = [
    '..',
    '.',
    '../pl',
    'pl/../pl',
    '/pl',
    '..\\pl',
    'pl@../..',
    'C:pl',
    '%2e%2e',
    'pl?x',
    'pl\0',
    'pl\n',
  ];

  it('never reach the loader, and are reported if they name a domain', () => {
    const t = setUp({}, { locales: 'pl' });
    for (const name of NAMES)
      expect([t.withLocales(name).gettext('a'), t.dgettext(name, 'a')]).toEqual(['a', 'a']);
    expect(t.asked).toEqual([]);
    expect(t.errors).toHaveLength(NAMES.length);
  });

  it('find no file, where an ordinary name does', () => {
    inFolder({ 'in/pl/app.json': toJson('pl', POLISH), 'out/app.json': toJson('pl', POLISH) }, (folder) => {
      const t = createTranslator({ path: join(folder, 'in/{locale}/{domain}.json'), domain: 'app' });
      expect(['pl_PL', '../out'].map((locale) => t.withLocales(locale).gettext('Open'))).toEqual([
        'Otwarte',
        'Open',
      ]);
    });
  });
});
