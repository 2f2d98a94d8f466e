import { describe, expect, it } from 'vitest';
import { hasGnu, run, runGnu } from '#testing';
import { parseMo } from '../src/index.js';
import { BROKEN, catalog, entry, msgkit, template } from './project.js';

const german = catalog('de', entry('Open', 'Öffnen'), entry('Quit', 'Ende', '#, fuzzy\n'));
const project = {
  'po/app.pot': template('Open'),
  'po/de.po': german,
  'web/fr/LC_MESSAGES/js.po': catalog('fr'),
};
const outputsOf = ({ files }) => Object.keys(files).filter((name) => name.startsWith('out/'));

describe('msgkit compile', () => {
  it('writes each locale and domain where gettext looks for it', () => {
    const outcome = run('msgkit', ['compile', '-o', 'out'], { files: project });
    expect(outputsOf(outcome)).toEqual(['out/de/LC_MESSAGES/app.mo', 'out/fr/LC_MESSAGES/js.mo']);
    expect(parseMo(outcome.files['out/de/LC_MESSAGES/app.mo']).messages.slice(1)).toMatchObject([
      { msgstr: ['Öffnen'] },
    ]);
  });

  it.skipIf(!hasGnu)("gives msgfmt's bytes", () => {
    const { files } = run('msgkit', ['compile', 'po', '-o', 'out'], { files: project });
    expect(files['out/de/LC_MESSAGES/app.mo']).toEqual(
      runGnu('msgfmt', ['-o', '-', '-'], { stdin: german }).stdout,
    );
  });

  it('writes JSON, under another domain and with fuzzy translations if asked', () => {
    const { files } = msgkit('compile po -o out --json --domain=ui --use-fuzzy', project);
    expect(JSON.parse(files['out/de/LC_MESSAGES/ui.json']).messages).toEqual({
      Open: 'Öffnen',
      Quit: 'Ende',
    });
  });

  it('compiles the others when one is broken or would crash the program', () => {
    const crashing = catalog('it', entry('%d beds', '%s aiuole', '#, c-format\n'));
    const outcome = msgkit('compile po -o out', { ...project, 'po/es.po': BROKEN, 'po/it.po': crashing });
    expect(outcome).toMatchObject({ status: 1, stdout: 'Compiled 1 of 3 catalogs to out.\n' });
    expect(outputsOf(outcome)).toEqual(['out/de/LC_MESSAGES/app.mo']);
  });

  it('lets neither of two catalogs have a path that both would get', () => {
    const outcome = msgkit('compile -o out', { ...project, 'lib/de/app.po': german });
    expect(outcome.status).toBe(1);
    expect(outcome.stderr).toContain(
      'lib/de/app.po: error: this and po/de.po would compile to the same file',
    );
    expect(outputsOf(outcome)).toEqual(['out/fr/LC_MESSAGES/js.mo']);
  });

  it.each([
    ['compile', 'no output folder given'],
    ['compile -o out -d ../x', 'is not a file name'],
    ['compile -o po/de.po', 'cannot create the folder'],
  ])('refuses %s', (line, cause) => {
    expect(msgkit(line, project)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });
});
