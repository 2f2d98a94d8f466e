import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { poHeader, Random, randomCatalog } from '#testing';
import { formatPo, parsePo } from '../src/index.js';
import { BROKEN, entry, msgkit } from './project.js';

const format = (text, options) => Buffer.from(formatPo(Buffer.from(text), options).bytes);
const TIDY = poHeader() + entry('Open the gate', 'Tor öffnen', '#: a.c:1 b.c:2\n#, fuzzy, c-format\n');
const UNTIDY = `${poHeader()}\n#,c-format,fuzzy\n#: ./a.c:1\n#: b.c:2\nmsgid  "Open "\n  "the gate"\nmsgstr ""\n"Tor öffnen"`;

describe('formatPo', () => {
  it("gives GNU's layout", () => {
    expect(String(format(UNTIDY))).toBe(String(format(TIDY)));
    expect(String(format(UNTIDY))).toContain(
      entry('Open the gate', 'Tor öffnen', '#: a.c:1 b.c:2\n#, fuzzy, c-format\n'),
    );
  });

  it.each([
    ['the fuzzy flag of an untranslated message', entry('a', '', '#, fuzzy\n')],
    ['flags that GNU does not write', entry('a', 'b', '#, possible-c-format, wrap, max-length:9\n')],
    ['an empty obsolete entry', '# Ask first.\n#~ msgid "a"\n#~ msgstr ""\n'],
    ['comments after the last entry', `${entry('a', 'b')}\n# Local Variables:\n# End:\n`],
    ['a file of nothing but comments', '# To do.\n'],
  ])('keeps %s', (_, text) => {
    expect(String(format(text))).toBe(text);
  });

  it('keeps a legacy charset', () => {
    const bytes = Buffer.from(
      `${poHeader().replace('UTF-8', 'ISO-8859-1')}${entry('a', 'ö')}\n# Grüße\n`,
      'latin1',
    );
    expect(format(bytes).toString('latin1')).toMatch(/msgstr "ö"\n\n# Grüße\n$/);
  });

  it('refuses a file of which a word would be lost', () => {
    expect(() =>
      format(entry('a', 'b', '#, fuzzy\n#, c-format\n') + entry('c', 'd', '#, fuzzy\n'), { file: 'de.po' }),
    ).toThrow('de.po:1: error: formatting would lose "fuzzy"');
  });

  it('is idempotent and keeps every message', () => {
    const contentOf = (bytes) =>
      parsePo(bytes)
        .messages.map((message) => ({ ...message, origin: undefined }))
        .sort((a, b) => a.obsolete - b.obsolete);
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(20, 79, 0), (seed, width) => {
        // Of two flags that contradict each other one would be lost, and such a file is refused.
        const text = randomCatalog(new Random(seed)).replace(/^(#, (?:fuzzy, )?[^,\n]+),.*/gm, '$1');
        const before = Buffer.from(text);
        const after = format(before, { width });
        expect(String(format(after, { width }))).toBe(String(after));
        expect(contentOf(after)).toEqual(contentOf(before));
      }),
    );
  });
});

describe('msgkit format', () => {
  const tidy = String(format(TIDY));
  const project = { 'po/app.pot': UNTIDY, 'po/de.po': UNTIDY.replaceAll('\n', '\r\n'), 'po/fr.po': tidy };

  it('formats catalogs and templates, keeps their line ends, and leaves a broken one alone', () => {
    expect(msgkit('format', { ...project, 'po/es.po': BROKEN })).toMatchObject({
      status: 1,
      stdout: 'po/app.pot\npo/de.po\nFormatted 2 of 4 files.\n',
      files: { 'po/app.pot': tidy, 'po/de.po': tidy.replaceAll('\n', '\r\n'), 'po/es.po': BROKEN },
    });
  });

  it('only gives a verdict under --check', () => {
    expect(msgkit('format --check', project)).toMatchObject({ status: 1, files: project });
    expect(msgkit('format --check po/fr.po', project).status).toBe(0);
    expect(msgkit('format --check --width=20 po/fr.po', project).status).toBe(1);
  });
});
