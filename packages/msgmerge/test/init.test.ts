import { getHeaderField } from '@msgkit/catalog-core';
import { cldrLanguages, parsePluralForms } from '@msgkit/plural';
import { parsePo, printPo } from '@msgkit/po';
import { canRunAsUser, findProgram, inFolder, launcher, poHeader, run, runIn, runWithMode } from '#testing';
import { describe, expect, it } from 'vitest';
import { guessProject } from '../src/cli/guess-project.js';
import { initCatalog } from '../src/index.js';

const TEMPLATE = `# SOME DESCRIPTIVE TITLE.
# Copyright (C) YEAR THE PACKAGE'S COPYRIGHT HOLDER
# FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: Big Garden 1.0\\n"
"POT-Creation-Date: 2020-01-01 00:00+0000\\n"
"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\\n"
"Content-Type: text/plain; charset=CHARSET\\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n"

msgid "Open"
msgstr ""

msgid "seed"
msgid_plural "seeds"
msgstr[0] ""
msgstr[1] ""
`;
const date = new Date(2024, 4, 6, 7, 8);
const init = (locale, options = {}, template = TEMPLATE) =>
  initCatalog(parsePo(template), { locale, date, ...options });
const field = ({ catalog }, name) => getHeaderField(catalog, name);
const translations = ({ catalog }) => catalog.messages.slice(1).map(({ msgstr }) => msgstr);

describe('initCatalog', () => {
  it('fills in the header and its comments', () => {
    expect(Buffer.from(printPo(init('ja_JP.UTF-8').catalog)).toString())
      .toBe(`# Japanese translations for Big Garden package.
# Copyright (C) 2024 THE Big Garden'S COPYRIGHT HOLDER
# Automatically generated, 2024.
msgid ""
msgstr ""
"Project-Id-Version: Big Garden 1.0\\n"
"POT-Creation-Date: 2020-01-01 00:00+0000\\n"
"PO-Revision-Date: 2020-01-01 00:00+0000\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=1; plural=0;\\n"
"Last-Translator: Automatically generated\\n"
"Language-Team: none\\n"
"Language: ja\\n"
"MIME-Version: 1.0\\n"
"Content-Transfer-Encoding: 8bit\\n"

msgid "Open"
msgstr ""

msgid "seed"
msgid_plural "seeds"
msgstr[0] ""
`);
  });

  it.each([
    [0, 1],
    [99_999_999_999, 1000],
  ])("bounds the forms for a template's nplurals=%i", (nplurals, count) => {
    const template = TEMPLATE.replace('INTEGER', nplurals).replace('EXPRESSION', '0');
    expect(translations(init('xx', {}, template))[1]).toEqual(Array(count).fill(''));
  });

  it('names a translator, and dates the revision', () => {
    const result = init('de', { translator: '$& YEAR <de@example.org>' });
    expect(result.catalog.messages[0].comments[2]).toBe('$& YEAR <de@example.org>, 2024.');
    expect(field(result, 'Last-Translator')).toBe('$& YEAR <de@example.org>');
    expect(field(result, 'Language-Team')).toBe('German');
    expect(field(result, 'PO-Revision-Date')).toMatch(/^2024-05-06 07:08[+-]\d{4}$/);
  });

  it.each([
    ['de_DE.UTF-8', 'de'],
    ['de_AT', 'de_AT'],
    ['pt_PT', 'pt'],
    ['en_US', 'en_US'],
    ['sr_RS.UTF-8@latin', 'sr_RS@latin'],
  ])('names the catalog of %s %s', (locale, name) => {
    expect([init(locale).name, field(init(locale), 'Language')]).toEqual([name, name]);
  });

  it('gives English its msgids', () => {
    expect(translations(init('en@quot'))).toEqual([['Open'], ['seed', 'seeds']]);
  });

  it('leaves a plural message alone if any form is translated', () => {
    expect(translations(init('pl', {}, TEMPLATE.replace('[1] ""', '[1] "x"')))[1]).toEqual(['', 'x']);
  });

  it('has a rule, and as many forms, for every language of CLDR', () => {
    for (const language of cldrLanguages()) {
      const result = init(language);
      expect(translations(result)[1]).toHaveLength(parsePluralForms(field(result, 'Plural-Forms')).nplurals);
    }
  });

  it("replaces a template's own rule by GNU's, but not by CLDR's", () => {
    const template = poHeader('Plural-Forms: nplurals=4; plural=0;');
    expect(field(init('pt_BR', {}, template), 'Plural-Forms')).toBe('nplurals=2; plural=(n > 1);');
    expect(field(init('ar', {}, template), 'Plural-Forms')).toBe('nplurals=4; plural=0;');
  });

  it('warns when plural messages are left without a rule', () => {
    expect(init('xx').diagnostics.map(({ code }) => code)).toEqual(['unknown-language']);
  });

  it('gives each domain a header', () => {
    const { messages } = init('de', {}, 'msgid "a"\nmsgstr ""\ndomain "b"\nmsgid "c"\nmsgstr ""\n').catalog;
    expect(messages.map(({ domain, msgid }) => [domain, msgid])).toEqual([
      [undefined, ''],
      [undefined, 'a'],
      ['b', ''],
      ['b', 'c'],
    ]);
  });

  it('takes the project and the date of later domains from the first that has entries', () => {
    const domain = (name) =>
      `domain "${name}"\n${poHeader(`Project-Id-Version: ${name}`, `POT-Creation-Date: ${name}`)}`;
    const [, second] = init('de', {}, domain('one') + domain('two')).catalog.messages;
    expect(second.msgstr[0]).toMatch(/Project-Id-Version: one\n.*PO-Revision-Date: one\n/s);
  });

  it('makes nothing of an empty template', () => {
    expect(init('de', {}, '').catalog.messages).toEqual([]);
  });

  it('declares the charset that is asked for, unless that would lose a character', () => {
    const charset = (options, template) =>
      field(init('de', { charset: 'ASCII', ...options }, template), 'Content-Type');
    expect(charset({})).toBe('text/plain; charset=ASCII');
    expect(charset({}, poHeader())).toBe('text/plain; charset=UTF-8');
    expect(charset({}, TEMPLATE.replace('Open', 'Café'))).toBe('text/plain; charset=UTF-8');
    expect(charset({ translator: 'É <a@example.org>' })).toBe('text/plain; charset=UTF-8');
  });

  it('refuses what is no locale or no charset', () => {
    expect(() => init('de\nX: y')).toThrow('is not a locale');
    expect(() => init('de', { charset: 'nope' })).toThrow('not a known charset');
  });
});

describe('guessing the project', () => {
  it.each([
    [
      { configure: "PACKAGE_NAME='Big Garden'\nPACKAGE_VERSION='1.2'\n PACKAGE=garden\n" },
      'po',
      'Big Garden 1.2',
    ],
    [{ configure: 'PACKAGE_NAME=\n PACKAGE=garden\n VERSION=3\n', README: 'GNU garden' }, '', 'GNU garden 3'],
    [{ configure: 'PACKAGE=outer\n' }, 'big-garden-1.0rc1/po', 'big-garden 1.0rc1'],
    [{ configure: 'PACKAGE=outer\n', 'a/configure': 'PACKAGE=$(date)\n' }, 'a', 'outer'],
  ])('reads %j from "%s" as %s', (files, start, project) => {
    expect(inFolder(files, (folder) => guessProject(`${folder}/${start}`))).toBe(project);
  });
});

describe('msginit', () => {
  const msginit = (line, files = {}, env = {}) =>
    run('msginit', line.split(' '), { files: { 'app.pot': TEMPLATE, ...files }, env });

  it('finds the template, and names the output after the locale of the user', () => {
    const { files, stderr } = msginit('--no-translator', {}, { LC_ALL: 'pl_PL.UTF-8' });
    expect(String(files['pl.po'])).toContain('msgstr[2] ""');
    expect(stderr).toBe('Created pl.po.\n');
  });

  it.skipIf(!canRunAsUser)(
    'asks for the template in a folder that it may not list, and then does without',
    () => {
      const files = {
        'app.pot': TEMPLATE.replace('Big Garden 1.0', 'PACKAGE VERSION'),
        configure: 'PACKAGE=garden\n',
      };
      const unlisted = (line) =>
        runWithMode(files, ['.', 'a-r'], `msginit --no-translator -l de -o - ${line}`.trim());
      expect(unlisted('').stderr).toMatch(
        /cannot list the current directory: Permission denied.*\n.*--input/,
      );
      expect(String(unlisted('-i app.pot').stdout)).toContain('"Project-Id-Version: garden\\n"');
    },
  );

  it('replaces only a file that it was told to write', () => {
    const refused = msginit('-l de', { 'de.po': 'work' });
    expect([refused.status, String(refused.files['de.po'])]).toEqual([1, 'work']);
    expect(refused.stderr).toContain('de.po already exists');
    expect(String(msginit('-l de -o de.po', { 'de.po': 'work' }).files['de.po'])).toContain('Language: de');
  });

  it.each([
    ['-l de', { 'b.pot': '' }, {}, 'more than one .pot file'],
    ['-l de app.pot', {}, {}, 'too many arguments'],
    ['--no-translator', {}, { LC_ALL: 'C' }, 'names no language'],
  ])('refuses %s with %j and %j', (line, files, env, cause) => {
    expect(msginit(line, files, env)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });

  it('runs with no other program to ask', () => {
    const { stdout } = inFolder({ 'app.pot': TEMPLATE }, (folder) =>
      runIn(folder, [...launcher('msgkit', 'msginit'), '-lde', '-o-', '--no-wrap'], {
        env: { PATH: folder, EMAIL: 'de@example.org' },
      }),
    );
    expect(String(stdout)).toMatch(/charset=UTF-8.*Last-Translator: [^\n]+ <de@example.org>/s);
  });

  it.skipIf(!findProgram('git'))("takes the translator from git's settings", () => {
    const files = { config: '[user]\nname = Team\nemail = team@example.org\n' };
    const { stdout } = msginit('-l de -o -', files, { GIT_CONFIG_GLOBAL: 'config' });
    expect(String(stdout)).toContain('Last-Translator: Team <team@example.org>');
  });
});
