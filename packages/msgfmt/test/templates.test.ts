import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { poHeader, ROOT, run } from '#testing';
import { mergeDesktop } from '../src/desktop/merge.js';
import { translationsOf } from '../src/translations.js';
import { applies } from '../src/xml/locating.js';
import { parseXml } from '../src/xml/parse.js';
import { printXml } from '../src/xml/print.js';

const SAMPLES = join(ROOT, 'test-data/msgfmt');
/** Without the machine's own rules, the built-in ones apply. */
const env = { GETTEXTDATADIR: SAMPLES, GETTEXTDATADIRS: '', XDG_DATA_DIRS: '' };

it.each(readdirSync(join(SAMPLES, 'gnu')))("adds the languages of LINGUAS to %s with GNU's bytes", (name) => {
  const kind = name.includes('.desktop') ? '--desktop' : '--xml';
  const words = [kind, '--template', join(SAMPLES, name), '-d', join(SAMPLES, 'po'), '-o', '-'];
  expect(String(run('msgfmt', words, { env }).stdout)).toBe(readFileSync(join(SAMPLES, 'gnu', name), 'utf8'));
});

describe('desktop entries', () => {
  const german = [translationsOf('de', parsePo(`${poHeader()}msgid "a" msgstr " x\\ny\\\\;"`))];

  it('escape what would end the line or be lost', () => {
    expect(mergeDesktop('Name=a\nKeywords=a\n', german).text).toBe(
      'Name[de]=\\sx\\ny\\\\;\nName=a\nKeywords[de]=\\sx\\ny\\;\nKeywords=a\n',
    );
  });

  it('never take the header for a translation', () => {
    expect(mergeDesktop('Comment=\n', german).text).toBe('Comment=\n');
  });

  it('keep their first group after a byte-order mark', () => {
    expect(mergeDesktop('\ufeff[Desktop Entry]\r\n', german).text).toBe('[Desktop Entry]\n');
  });

  it('lose a malformed line only with a warning', () => {
    expect(mergeDesktop('A=b\nnot a pair\n', german)).toMatchObject({
      text: 'A=b\n',
      diagnostics: [{ line: 2 }],
    });
  });

  it('get only the named keys, in the languages of $LINGUAS', () => {
    const entry = 'msgid "a"\nmsgstr "b"\n';
    const files = { in: 'Name=a\nIcon=a\n', LINGUAS: 'de fr # both\r\n', 'de.po': entry, 'fr.po': entry };
    const words = ['--desktop', '--template=in', '--keyword=Icon', '-d.', '-o-'];
    expect(String(run('msgfmt', words, { files, env: { LINGUAS: 'fr it' } }).stdout)).toBe(
      'Name=a\nIcon[fr]=b\nIcon=a\n',
    );
  });
});

describe('XML', () => {
  const reprint = (input: string | Uint8Array) => Buffer.from(printXml(parseXml(input, 'a.xml')));
  const merge = (name: string, template: string, msgstr: string, ...words: string[]) =>
    run('msgfmt', ['--xml', '--template', name, '-l', 'de', '-o', '-', '-', ...words], {
      env,
      files: { [name]: template, 'secret.txt': 'hidden' },
      stdin: `${poHeader()}msgid "a" msgstr "${msgstr}"`,
    });

  it('leaves entities as references, whatever they point to', () => {
    const template = '<!DOCTYPE r [<!ENTITY e SYSTEM "secret.txt">]><r><p>&e;</p></r>';
    expect(String(merge('a.notes', template, 'b').stdout)).toBe(
      '<?xml version="1.0"?>\n<!DOCTYPE r [\n<!ENTITY e SYSTEM "secret.txt">\n]>\n<r>\n  <p>&e;</p>\n</r>\n',
    );
  });

  it('finds rules by name with -L, and writes markup in a translation as text', () => {
    expect(String(merge('a.other', '<r><p>a</p></r>', '</p>&', '-L', 'notes').stdout)).toContain(
      '<p xml:lang="de">&lt;/p&gt;&amp;</p>',
    );
  });

  it('refuses a file that no rule knows', () => {
    expect(merge('a.notes', '<other/>', 'b')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot locate ITS rules'),
    });
  });

  it('refuses a translation that XML cannot hold', () => {
    expect(merge('a.notes', '<r><p>a</p></r>', '\\a').stderr).toContain('a character that XML forbids');
  });

  it('keeps a legacy encoding, with references for what it lacks', () => {
    const declaration = '<?xml version="1.0" encoding="iso-8859-1"?>\n';
    const printed = reprint(Buffer.from(`${declaration}<r>ä&#x20AC;</r>`, 'latin1'));
    expect(printed.toString('latin1')).toBe(`${declaration}<r>ä&#8364;</r>\n`);
  });

  it.each([
    ['<r>\n<p></r>', /a\.xml:2:\d+: error: invalid XML/],
    ['<r>&unknown;</r>', /undefined entity/],
    ['<a>'.repeat(5000), /nested more than 256 deep/],
    [Buffer.from('<r>\n\xe4</r>', 'latin1'), /a\.xml:2: error: these bytes are not valid UTF-8/],
  ])('refuses bad input %#', (input, fault) => {
    expect(() => reprint(input)).toThrow(fault);
  });
});

it('takes a backward range in the pattern of a locating rule for empty', () => {
  const subject = { baseName: 'app.m', language: undefined, root: parseXml('<a/>').root };
  const fits = (pattern) => applies({ name: undefined, pattern, target: '' }, subject);
  expect(['*.[a-z]', '*.[z-a]', '*.[z-am]', '*.[!z-a]'].map(fits)).toEqual([true, false, true, true]);
});
