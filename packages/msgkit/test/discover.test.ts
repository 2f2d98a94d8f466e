import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Arguments } from '@msgkit/command';
import { inFolder } from '#testing';
import { findProject } from '../src/cli/project/discover.js';
import { catalog } from './project.js';

/** Each catalog as `file locale domain templates`. */
function discover(names, { contents = {}, links = {}, operands = ['.'], options = [] } = {}) {
  const files = { ...Object.fromEntries(names.split(/\s+/).map((name) => [name, ''])), ...contents };
  return inFolder(files, (folder) => {
    for (const [link, target] of Object.entries(links)) symlinkSync(target, join(folder, link));
    const { catalogs } = findProject(
      new Arguments(
        options,
        operands.map((operand) => join(folder, operand)),
      ),
    );
    return catalogs.map(({ file, locale, domain, templates }) =>
      [relative(folder, file), locale, domain, ...templates.map((path) => relative(folder, path))].join(' '),
    );
  });
}

describe('layouts', () => {
  it('reads GNU folders, each with its own template', () => {
    expect(discover('po/sr@latin.po po/zh_TW.Big5.po po/app.pot po-doc/de.po po-doc/doc.pot')).toEqual([
      'po-doc/de.po de doc po-doc/doc.pot',
      'po/sr@latin.po sr@latin app po/app.pot',
      'po/zh_TW.Big5.po zh_TW.Big5 app po/app.pot',
    ]);
  });

  it('gives a template above the folders to po, and not to po-doc', () => {
    expect(discover('app.pot po/de.po po-doc/de.po')).toEqual([
      'po-doc/de.po de messages',
      'po/de.po de app app.pot',
    ]);
  });

  it('lets Makevars choose among templates, and otherwise leaves the choice open', () => {
    const names = 'po/de.po po/a.pot po/b.pot';
    expect(discover(names)).toEqual(['po/de.po de messages po/a.pot po/b.pot']);
    expect(discover(names, { contents: { 'po/Makevars': 'DOMAIN = b\n' } })).toEqual([
      'po/de.po de b po/b.pot',
    ]);
  });

  it("never gives Django's catalogs the template of another domain or app", () => {
    const names = `a/locale/de/LC_MESSAGES/django.po a/locale/de/LC_MESSAGES/djangojs.po a/locale/django.pot
      b/locale/de/LC_MESSAGES/django.po`;
    expect(discover(names)).toEqual([
      'a/locale/de/LC_MESSAGES/django.po de django a/locale/django.pot',
      'a/locale/de/LC_MESSAGES/djangojs.po de djangojs',
      'b/locale/de/LC_MESSAGES/django.po de django',
    ]);
    expect(discover(names, { operands: ['a/locale/de/LC_MESSAGES/djangojs.po'] })).toEqual([
      'a/locale/de/LC_MESSAGES/djangojs.po de djangojs',
    ]);
  });

  it.each([
    ['Sphinx', 'doc/locale/de/LC_MESSAGES/api/io.po', 'de api/io', 'doc/_build/gettext/api/io.pot'],
    ['Babel', 'app/translations/pt_BR/LC_MESSAGES/messages.po', 'pt_BR messages', 'messages.pot'],
    ['Lingui', 'src/locales/zh-Hans/messages.po', 'zh-Hans messages', 'src/locales/messages.pot'],
    ['a sole template of another name', 'locales/de/app.po', 'de app', 'locales/template.pot'],
    ['Pontoon', 'locale/de/LC_MESSAGES/app.po', 'de app', 'locale/templates/LC_MESSAGES/app.pot'],
    ['WordPress', 'languages/my-plugin-de_DE_formal.po', 'de_DE_formal my-plugin', 'languages/my-plugin.pot'],
    ['Symfony', 'translations/messages.fr.po', 'fr messages', 'translations/messages.pot'],
    ["GNOME's help", 'help/de/de.po', 'de guide', 'help/guide.pot'],
  ])('reads %s', (_, file, reading, template) => {
    expect(discover(`${file} ${template}`)).toEqual([`${file} ${reading} ${template}`]);
  });

  it('tells a locale from a domain by the files beside it', () => {
    expect(discover('l/de/id.po l/fr/id.po l/pseudo/id.po')).toEqual([
      'l/de/id.po de id',
      'l/fr/id.po fr id',
      'l/pseudo/id.po pseudo id',
    ]);
  });

  it('finds a named domain among the catalogs of another', () => {
    expect(discover('po/fr.po po/it.po po/cli-de.po po/cli.pot po/app.pot')).toEqual([
      'po/cli-de.po de cli po/cli.pot',
      'po/fr.po fr app po/app.pot',
      'po/it.po it app po/app.pot',
    ]);
  });

  it('asks the header where the path names no known language', () => {
    const contents = {
      'a/German.po': catalog('de'),
      'b/tlh/app.po': catalog('tlh'),
      'c/x.po': catalog('../up'),
    };
    expect(discover('README', { contents })).toEqual([
      'a/German.po de messages',
      'b/tlh/app.po tlh app',
      'c/x.po x messages',
    ]);
  });
});

describe('the search', () => {
  it("passes over other people's folders, hidden files and what is excluded", () => {
    const names = 'po/de.po po/._fr.po node_modules/x/de.po .venv/de.po env/site-packages/de.po build/de.po';
    expect(discover(names, { options: [{ name: 'exclude', value: 'build' }] })).toEqual([
      'po/de.po de messages',
    ]);
  });

  it('takes a file once, however often it is named', () => {
    expect(discover('po/de.po po/app.pot', { operands: ['po/de.po', 'po', '.'] })).toEqual([
      'po/de.po de app po/app.pot',
    ]);
  });

  it('follows links, but not round in circles, upwards or to a folder that it has seen', () => {
    const links = {
      'a/up': '..',
      'a/self': 'self',
      'a/again': 'po',
      'a/out': '../b',
      'b/back': '../a',
      'a/gone.po': 'no',
    };
    expect(discover('a/po/de.po b/fr.po c/it.po', { links, operands: ['a'] })).toEqual([
      'a/out/fr.po fr messages',
      'a/po/de.po de messages',
    ]);
  });

  it('takes a link that is named for a locale as that locale', () => {
    expect(discover('l/zh_CN/app.po', { links: { 'l/zh_Hans': 'zh_CN' } })).toEqual([
      'l/zh_CN/app.po zh_CN app',
      'l/zh_Hans/app.po zh_Hans app',
    ]);
  });

  it('refuses a folder without catalogs, and a path that is not there', () => {
    expect(() => discover('README')).toThrow('found no PO files');
    expect(() => discover('de.po', { operands: ['po'] })).toThrow('there is no file or folder');
  });
});
