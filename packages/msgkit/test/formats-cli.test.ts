import { describe, expect, it } from 'vitest';
import { poHeader, run } from '#testing';
import { convert } from '../src/index.js';

const entry = (translation) => `msgid "Open"\nmsgstr "${translation}"\n`;
const DE = poHeader('Language: de') + entry('Öffnen');
const files = {
  'de.po': DE,
  'fr.po': poHeader('Language: fr') + entry('Ouvrir'),
  'empty.po': poHeader('Language: de_AT'),
  'app.pot': poHeader() + entry(''),
  'terms.csv': 'en;fr;de\nOpen;Ouvrir;Auf\nOpen;Ouvrir;Öffnen\n',
};

describe('msgkit convert', () => {
  it('goes by the extensions, and says what it left out', () => {
    const outcome = run('msgkit', ['convert', 'in.po', '-o', 'out.properties'], {
      files: { 'in.po': `msgctxt "c"\n${entry('x')}\n${entry('Auf')}` },
    });
    expect(outcome).toMatchObject({ status: 0, stderr: expect.stringContaining('cannot hold contexts') });
    expect(String(outcome.files['out.properties'])).toBe('Open=Auf\n');
  });

  it('works in a pipe, and gives a PO file a header', () => {
    const { stdout } = run('msgkit', ['convert', '--from=properties', '--locale=de', '-'], {
      stdin: 'Open=\\u00d6ffnen',
    });
    expect(String(stdout)).toMatch(/Language: de[^]*charset=UTF-8[^]*msgstr "Öffnen"/);
  });

  it.each([
    [['terms.csv', '-o', 'out.po'], 'several languages: de, fr'],
    [['de.po', '-o', 'out.docx'], "cannot tell the format of 'out.docx'"],
    [['de.po', 'out.csv'], 'put -o before it'],
    [['de.po', '--locale=German', '-o', 'out.tmx'], 'is not a locale'],
  ])('refuses %j and writes nothing', (words, cause) => {
    const outcome = run('msgkit', ['convert', ...words], { files });
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    expect(Object.keys(outcome.files)).toEqual(Object.keys(files).sort());
  });
});

describe('msgkit memory', () => {
  it('counts votes across formats, and passes over a file in another language', () => {
    const outcome = run('msgkit', ['memory', '-l', 'de', 'terms.csv', 'fr.po', 'de.po', '-o', 'out.tmx'], {
      files,
    });
    expect(outcome).toMatchObject({ status: 0, stderr: expect.stringContaining('fr.po: warning') });
    expect(String(outcome.files['out.tmx']).match(/(?<=<seg>).*(?=<\/seg>)/g)).toEqual(['Open', 'Öffnen']);
  });

  it('fails if no file has the language', () => {
    expect(run('msgkit', ['memory', '-l', 'it', 'terms.csv'], { files })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('en, fr'),
    });
  });
});

describe('msgmerge', () => {
  it.each(['mo', 'tmx', 'csv', 'tsv'])('takes a compendium in %s', (to) => {
    const memory = { [`memory.${to}`]: convert(Buffer.from(DE), { from: 'po', to }).bytes };
    const { stdout } = run('msgmerge', ['-C', `memory.${to}`, 'empty.po', 'app.pot'], {
      files: { ...files, ...memory },
    });
    expect(String(stdout)).toContain(`\n\n${entry('Öffnen')}`);
  });

  it("picks a compendium's translations by the catalog's language, or by --lang", () => {
    const merge = (...words) =>
      run('msgmerge', [...words, '-C', 'terms.csv', 'empty.po', 'app.pot'], { files });
    expect(String(merge().stdout)).toContain(`\n\n${entry('Auf')}`);
    expect(String(merge('--lang=fr').stdout)).toContain(entry('Ouvrir'));
    expect(merge('--lang=it')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the file has de, en, fr'),
    });
  });

  it('updates a .properties file in its own syntax', () => {
    const outcome = run('msgmerge', ['-P', '-U', 'old', 'new'], {
      files: { old: 'Open=Auf\n', new: 'Open=\nQuit=\n' },
    });
    expect(String(outcome.files.old)).toBe('Open=Auf\n\n!Quit=\n');
  });
});
