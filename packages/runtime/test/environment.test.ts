import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, findProgram, runIn } from '#testing';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { createTranslator } from '../src/index.js';
import { POLISH, toMo } from './catalogs.js';

// In glibc's order. Each catalog translates its own name and all before it, so look-ups show the whole order.
const FOLDERS = [
  'de_AT.UTF-8@euro',
  'de_AT@euro',
  'de.UTF-8@euro',
  'de@euro',
  'de_AT.UTF-8',
  'de_AT',
  'de.UTF-8',
  'de',
  'fr',
];
const entries = (name, index) =>
  FOLDERS.slice(0, index + 1)
    .map((msgid) => `msgid "${msgid}" msgstr "in ${name}"\n`)
    .join('');
const folder = createFolder({
  ...Object.fromEntries(
    FOLDERS.map((name, index) => [`${name}/LC_MESSAGES/app.mo`, toMo('de', entries(name, index))]),
  ),
  'nl.utf8/LC_MESSAGES/app.mo': toMo('nl', entries('nl.utf8', 0)),
  'pl/LC_MESSAGES/app.mo': toMo('pl', POLISH),
});
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

const UNSET = { LANGUAGE: '', LC_ALL: '', LC_MESSAGES: '', LANG: '' };

function translatorUnder(variables) {
  for (const [name, value] of Object.entries({ ...UNSET, ...variables })) vi.stubEnv(name, value);
  return createTranslator({ path: join(folder, '{locale}/LC_MESSAGES/{domain}.mo'), domain: 'app' });
}

describe('the default locales', () => {
  it.each([
    [{ LANG: 'de_DE' }, 'in de'],
    [{ LANG: 'de_DE', LC_MESSAGES: 'fr_FR' }, 'in fr'],
    [{ LC_MESSAGES: 'fr_FR', LC_ALL: 'de_DE' }, 'in de'],
    [{ LC_ALL: 'de_DE', LANGUAGE: 'xx::fr:de' }, 'in fr'],
    [{ LC_ALL: 'de_DE', LANGUAGE: 'xx' }, 'de'],
    [{ LC_ALL: 'de_DE', LANGUAGE: 'xx:C:fr' }, 'de'],
    [{ LC_ALL: 'C', LANGUAGE: 'fr' }, 'de'],
    [{ LANGUAGE: 'fr' }, 'de'],
  ])('follow %j', (variables, expected) => expect(translatorUnder(variables).gettext('de')).toBe(expected));

  it('drop the codeset, then the territory, then the modifier', () => {
    const { gettext } = translatorUnder({ LANG: 'de_AT.UTF-8@euro' });
    expect(FOLDERS.slice(0, -1).map(gettext)).toEqual(FOLDERS.slice(0, -1).map((name) => `in ${name}`));
  });
});

describe.skipIf(!findProgram('ngettext') || process.platform !== 'linux')('against glibc', () => {
  const glibc = (script, variables) =>
    runIn(folder, ['sh', '-c', script], {
      env: { ...UNSET, ...variables, TEXTDOMAINDIR: folder, TEXTDOMAIN: 'app' },
    })
      .stdout.toString()
      .trim();

  it.each([
    { LANG: 'C.UTF-8', LANGUAGE: 'de_AT.UTF-8@euro:fr' },
    { LANG: 'C.UTF-8', LANGUAGE: 'xx::de_AT' },
    { LANG: 'C.UTF-8', LANGUAGE: 'nl_NL.UTF-8' },
    { LANG: 'C.UTF-8', LANGUAGE: 'de@euro:POSIX:fr' },
    { LANG: 'C.UTF-8', LC_MESSAGES: 'C', LANGUAGE: 'fr' },
    { LC_ALL: 'C.UTF-8', LC_MESSAGES: 'C', LANGUAGE: 'fr' },
    { LANGUAGE: 'fr' },
  ])('finds the same catalogs under %j', (variables) => {
    expect(FOLDERS.map(translatorUnder(variables).gettext).join(' ')).toBe(
      glibc(`gettext -s ${FOLDERS.join(' ')}`, variables),
    );
  });

  it('chooses the same forms', () => {
    const variables = { LANG: 'C.UTF-8', LANGUAGE: 'pl_PL' };
    const cases = ['file', 'short', 'Open', 'absent'].flatMap((msgid) =>
      [0, 1, 2, 12, 22, 4294967298].map((n) => [msgid, 'plural', n]),
    );
    const { ngettext } = translatorUnder(variables);
    expect(cases.map((args) => ngettext(...args)).join('\n')).toBe(
      glibc(cases.map((args) => `ngettext ${args.join(' ')}; echo`).join('\n'), variables),
    );
  });
});
