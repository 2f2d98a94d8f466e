// Always with --no-translator: without it, GNU asks questions and looks the language's team up on the web.
import { readFileSync } from 'node:fs';
import { findGnuLanguage, gnuLanguages, pluralFormsFor } from '@msgkit/plural';
import { corpusFiles, randomCatalog, type Files, type ParityCase, type Random } from '#testing';
import { deliberateFor, hardFiles, seeded, words } from '../catalog-commands/shared.js';

const TEMPLATE = `# SOME DESCRIPTIVE TITLE.
# Copyright (C) YEAR THE PACKAGE'S COPYRIGHT HOLDER
# FIRST AUTHOR <EMAIL@ADDRESS>, YEAR.
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: PACKAGE VERSION\\n"
"POT-Creation-Date: 2020-01-01 00:00+0000\\n"
"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\\n"
"Content-Type: text/plain; charset=CHARSET\\n"

msgid "Open"
msgstr ""
`;

const LOCALES = words(
  'de_DE de_AT de_DE.UTF-8 de_DE@euro sr_RS.UTF-8@latin pt_PT en_US en@quot german no_NO ja_JP.eucJP C C.UTF-8 ' +
    'xx xx_YY zh_CN ar ast_ES pt-BR a/b',
);
const LAYOUTS = ['', '', '--width=40', '--no-wrap', '--color=never'];
const CONFIGURE_SCRIPTS = [
  "PACKAGE_NAME='Big Garden'\nPACKAGE_VERSION='1.2'\n PACKAGE=garden\n",
  'PACKAGE_NAME=\nPACKAGE_VERSION=\n PACKAGE=garden\n VERSION=3\n',
  "PACKAGE='garden'\n",
];

function starting(line: string, files: Files = {}): ParityCase {
  // A random folder's name can look like a package with a version, so the search is ended here.
  const configure = 'PACKAGE=app\n';
  return { command: 'msginit', args: ['--no-translator', ...words(line)], files: { configure, ...files } };
}

function forLocale(locale: string): ParityCase {
  const onlyCldr = pluralFormsFor(locale) && !findGnuLanguage(locale.split(/[_.@]/)[0] ?? '');
  return {
    ...starting(`-l ${locale}`, { 'app.pot': TEMPLATE }),
    deliberate: onlyCldr ? 'a rule that GNU lacks' : undefined,
  };
}

function forFile(file: string, index: number): ParityCase {
  const text = readFileSync(file, 'latin1');
  const dropsText = /[^\0-\x7f]/.test(text) && !/charset=UTF-8/i.test(text);
  return {
    ...starting(`-i ${file} -o - -l ${['pl', 'en_GB', 'ja'][index % 3]}`),
    deliberate: dropsText ? 'GNU declares ASCII, and drops other characters' : deliberateFor(file),
  };
}

function generatedCase(random: Random): ParityCase {
  const template = randomCatalog(random, {
    translated: 0.2,
    domains: random.chance(0.2),
    header: random.chance(0.8),
  });
  return starting(`-l ${random.pick(['de', 'en', 'pl', 'ja', 'xx'])} ${random.pick(LAYOUTS)}`, {
    'app.pot': template,
  });
}

export default function* cases(): Iterable<ParityCase> {
  yield* [...LOCALES, ...gnuLanguages().map(({ code }) => code)].map(forLocale);
  yield* [...corpusFiles('merge', /\.pot$/), ...hardFiles()].map(forFile);
  const files = { 'app.pot': TEMPLATE, 'de.po': 'kept' };
  for (const line of [
    '-l de',
    '-l de -o de.po',
    '-o -',
    '-l fr x',
    '-l fr -i app -i app',
    '-l fr -i no',
    '-l fr -p',
    '-l fr --stringtable-output',
  ])
    yield starting(line, files);
  yield starting('-l fr');
  yield starting('-l fr', { ...files, 'other.pot': '' });
  yield starting('-l en -P -i a', { a: 'Open=\n' });
  yield starting('-l en --stringtable-input -i a', { a: '"Open" = "";\n' });
  yield { ...starting('-l fr -i -'), stdin: TEMPLATE };
  for (const configure of CONFIGURE_SCRIPTS)
    yield { ...starting('-l fr', { ...files, configure, README: 'GNU garden' }), name: configure };
  yield* seeded(200, generatedCase);
}
