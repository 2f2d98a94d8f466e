import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corpusPath, hasCorpus, hasGnu, inFolder, launcher, poHeader, runGnu, runIn } from '#testing';
import { BROKEN, catalog, entry, msgkit, template } from './project.js';

const project = {
  'po/app.pot': template('Open', 'Choose a color for the bed:', 'Frost tonight'),
  'po/de.po': catalog('de', entry('Open', 'Öffnen'), entry('Choose a color for the bed', 'Farbe wählen')),
  'po/fr.po': catalog('fr', entry('Open', 'Ouvrir'), entry('Quit', 'Quitter')),
};

describe('msgkit update', () => {
  it('merges every locale, with smart matching and previous sources', () => {
    const { status, stdout, files } = msgkit('update', project);
    expect(status).toBe(0);
    expect(stdout).toBe(
      'po/de.po: 1 new, 1 fuzzy, 1 obsolete\npo/fr.po: 2 new, 1 obsolete\nUpdated 2 of 2 catalogs.\n',
    );
    expect(files['po/de.po']).toContain(
      entry(
        'Choose a color for the bed:',
        'Farbe wählen:',
        '#, fuzzy\n#| msgid "Choose a color for the bed"\n',
      ),
    );
    expect(files['po/fr.po']).toContain('#~ msgstr "Quitter"');
    expect(Object.keys(files).sort()).toEqual(Object.keys(project));
  });

  it.skipIf(!hasGnu)("gives msgmerge's bytes under --match=gnu", () => {
    const words = ['--update', '--backup=none', '--previous', 'po/de.po', 'po/app.pot'];
    expect(msgkit('update --match=gnu po', project).files['po/de.po']).toBe(
      String(runGnu('msgmerge', words, { files: project }).files['po/de.po']),
    );
  });

  it.skipIf(!hasGnu || !hasCorpus)('does so for real catalogs, which then need no formatting', () => {
    const names = ['ar.po', 'ja.po', 'geany.pot'];
    const files = Object.fromEntries(names.map((name) => [name, readFileSync(corpusPath('project', name))]));
    const updated = msgkit('update --match=gnu', files).files;
    for (const name of names.slice(0, -1)) {
      const words = ['--update', '--backup=none', '--previous', name, 'geany.pot'];
      expect(updated[name]).toBe(String(runGnu('msgmerge', words, { files }).files[name]));
    }
    expect(msgkit('format --check', updated).status).toBe(0);
  });

  it('does not rewrite a file that is up to date, and then passes --check', () => {
    inFolder(project, (folder) => {
      const update = (...words) => runIn(folder, [...launcher('msgkit', 'msgkit'), 'update', ...words]);
      update();
      const before = statSync(join(folder, 'po/de.po'));
      expect(String(update().stdout)).toBe('Updated 0 of 2 catalogs.\n');
      expect(statSync(join(folder, 'po/de.po'))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
      expect(update('--check').status).toBe(0);
    });
  });

  it('writes nothing under --check and --dry-run', () => {
    expect(msgkit('update --check', project)).toMatchObject({ status: 1, files: project });
    const dry = msgkit('update --dry-run po/de.po', project);
    expect(dry).toMatchObject({ status: 0, files: project });
    expect(dry.stdout.split('\n')).toEqual([
      'po/de.po: 1 new, 1 fuzzy, 1 obsolete',
      '  ~ "Choose a color for the bed:"',
      '      "Farbe wählen:"',
      '  + "Frost tonight"',
      '  - "Choose a color for the bed"',
      'Would update 1 of 1 catalog.',
      '',
    ]);
  });

  it('keeps CRLF line ends, and takes options for the layout and the merge', () => {
    const files = { ...project, 'po/de.po': project['po/de.po'].replaceAll('\n', '\r\n') };
    const text = msgkit('update --no-previous --sort-output', files).files['po/de.po'];
    expect(text).not.toMatch(/[^\r]\n|#\|/);
    expect(text).toMatch(/"Frost tonight"[^]*"Open"/);
  });

  it('leaves a broken locale and one without a template alone, and does the others', () => {
    const extra = { 'po/es.po': BROKEN, 'web/locale/de/LC_MESSAGES/django.po': project['po/de.po'] };
    const { status, stdout, stderr, files } = msgkit('update', { ...project, ...extra });
    expect({ status, files }).toMatchObject({ status: 1, files: extra });
    expect(stderr).toMatch(
      /^po\/es\.po:2:.*error[^]*django\.po: error: found no template for the domain "django"/,
    );
    expect(stdout).toContain('Updated 2 of 4 catalogs.');
  });

  it('reports a broken template once, and merges with neither that nor an empty one', () => {
    const broken = { ...project, 'po/app.pot': BROKEN };
    const { stderr, ...outcome } = msgkit('update --jobs=2', broken);
    expect(outcome).toMatchObject({ status: 1, files: broken });
    expect(stderr.match(/^po\/app\.pot:2/gm)).toHaveLength(1);
    const empty = { ...project, 'po/app.pot': '' };
    expect(msgkit('update', empty)).toMatchObject({ status: 1, files: empty });
  });

  it('gives the same files and output in any number of threads', () => {
    // The first file keeps the main thread busy while the others start.
    const long = Array.from({ length: 4000 }, (_, index) => entry(`Bed ${index}`, `Beet ${index}`));
    const files = { ...project, 'po/ca.po': catalog('ca', ...long), 'po/es.po': BROKEN };
    expect(msgkit('update --match=gnu -j3', files)).toEqual(msgkit('update --match=gnu -j1', files));
  });
});

describe('--template', () => {
  const domains = {
    'l/de/LC_MESSAGES/app.po': catalog('de', entry('Open', 'Öffnen')),
    'l/de/LC_MESSAGES/js.po': catalog('de', entry('Close', 'Schließen')),
    'out/app.pot': template('Open', 'Save'),
    'out/js.pot': template('Close', 'Zoom'),
    'out/other.pot': template('Other'),
  };

  it.each(['--template=out', '-t out/js.pot -t out/app.pot'])(
    'goes by the names of the domains: %s',
    (option) => {
      const { files } = msgkit(`update l ${option}`, domains);
      expect(files['l/de/LC_MESSAGES/app.po']).toContain('"Save"');
      expect(files['l/de/LC_MESSAGES/js.po']).toContain('"Zoom"');
    },
  );

  it('refuses to give one template to several domains', () => {
    expect(msgkit('update l -t out/other.pot', domains)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot tell which domain'),
      files: domains,
    });
  });

  it("takes the source language's catalog without its translations", () => {
    const english = catalog('en', entry('Open', 'Open'));
    const { files } = msgkit('update -t l/en/messages.po', {
      'l/en/messages.po': english,
      'l/de/messages.po': catalog('de'),
    });
    expect(files['l/de/messages.po']).toContain(entry('Open', ''));
    expect(files['l/en/messages.po']).toBe(english);
  });
});

describe('--compendium', () => {
  it.each([
    ['memory.po', catalog('de_DE', entry('Frost tonight', 'Nachtfrost'))],
    ['memory.csv', 'en,de,it\nFrost tonight,Nachtfrost,Gelo\n'],
  ])('serves only the locales in the language of %s', (name, content) => {
    const { status, files } = msgkit(`update po -C ${name}`, { ...project, [name]: content });
    expect(status).toBe(0);
    expect(files['po/de.po']).toContain(entry('Frost tonight', 'Nachtfrost'));
    expect(files['po/fr.po']).toContain(entry('Frost tonight', ''));
  });

  it('is not itself updated', () => {
    const memory = { 'po/memory.po': catalog('de', entry('Hail', 'Hagel')) };
    expect(msgkit('update -C po/memory.po', { ...project, ...memory })).toMatchObject({
      status: 0,
      files: memory,
    });
  });

  it('warns of one that names no language', () => {
    const { stderr } = msgkit('update po -C m.po', {
      ...project,
      'm.po': poHeader() + entry('Frost tonight', 'x'),
    });
    expect(stderr).toContain('[compendium-without-language]');
  });
});
