import { hasGnu, run, runGnu } from '#testing';
import { describe, expect, it } from 'vitest';
import { forms, PLACEHOLDER, poFile, rule } from './catalogs.js';

const GERMAN = 'Plural-Forms: nplurals=2; plural=(n != 1);\\n';
const files = {
  'right.po': poFile('de', rule(2, 'n != 1'), forms(2)),
  'wrong.po': poFile('ru', rule(2, 'n != 1'), forms(2)),
  'broken.po': poFile('de', rule(2, 'n'), forms(2)),
};
const msgplural = (...args) => run('msgplural', args, { files });

describe('msgplural', () => {
  it('says nothing of a healthy catalog', () => {
    expect(msgplural('--strict', 'right.po')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: Buffer.alloc(0),
    });
  });

  it('fails on a warning only under --strict', () => {
    expect(msgplural('wrong.po')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^wrong.po:2: warning: /),
    });
    expect(msgplural('--strict', 'wrong.po').status).toBe(1);
  });

  it('goes on after a file that it cannot read, and prints all as JSON', () => {
    const { status, stdout, stderr } = msgplural('--json', 'absent.po', 'broken.po', 'right.po');
    expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
    expect(JSON.parse(stdout)).toMatchObject([
      { file: 'absent.po', code: 'read-failed' },
      { file: 'broken.po', line: 2, code: 'plural-out-of-range', severity: 'error' },
    ]);
  });

  it('prints the rule of a locale', () => {
    expect(msgplural('--locale=de').stdout.toString()).toBe(
      'Plural-Forms: nplurals=2; plural=(n != 1);\nmsgstr[0]: 1\nmsgstr[1]: 0, 2, 3, 4, 5, 6, 7, 8, 9, 10, ...\n',
    );
  });

  it.each([
    [[], 'no input files given'],
    [['--locale=xx'], "no plural rule is known for the locale 'xx'"],
    [['--fix', '-'], 'not standard input'],
  ])('refuses %j', (args, message) => {
    expect(msgplural(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

describe('msgplural --fix', () => {
  const fix = (content, ...args) =>
    run('msgplural', ['--fix', ...args, 'x.po'], { files: { 'x.po': content } }).files['x.po'];
  const ENTRY = '\n#,c-format\nmsgid   "a"\nmsgid_plural "b"\nmsgstr[0] "x" "y"\nmsgstr[1] "z"';
  const START = '#odd\nmsgid ""\nmsgstr "Language: de\\n"\n';

  it.each([
    ['a field of its own', `"Plural-Forms: ${PLACEHOLDER}\\n"\n"X: y\\n"\n`, `"${GERMAN}"\n"X: y\\n"\n`],
    [
      'a wrapped field',
      '"A: b\\nplural-forms: nplu"\n"rals=2; plural=n/"\n"0\\nX: y\\n"\n',
      `"A: b\\n${GERMAN}X: y\\n"\n`,
    ],
    ['a missing field', '"X:  y\\n"\n', `"X:  y\\n"\n"${GERMAN}"\n`],
    ['a missing field after an unended one', '"X: y"\n', `"X: y\\n"\n"${GERMAN}"\n`],
  ])('changes nothing but %s', (_, before, after) => {
    expect(fix(START + before + ENTRY).toString()).toBe(START + after + ENTRY);
  });

  it('keeps a byte-order mark and CRLF line ends', () => {
    const windows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    expect(fix(windows(START + ENTRY)).toString()).toBe(windows(`${START}"${GERMAN}"\n${ENTRY}`));
  });

  it('keeps a legacy charset whose second bytes can be a backslash', () => {
    const header = `${START}"Content-Type: text/plain; charset=BIG5\\nLast-Translator: \xa5\x5c\\n"\n`;
    expect(fix(Buffer.from(header + ENTRY, 'latin1')).toString('latin1')).toBe(
      `${header}"${GERMAN}"\n${ENTRY}`,
    );
  });

  it('gives a catalog without a header one', () => {
    expect(fix(ENTRY, '--locale=de').toString()).toBe(
      `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"${GERMAN}"\n\n${ENTRY}`,
    );
  });

  it('writes UTF-16 back as UTF-8', () => {
    const fixed = fix(Buffer.from(`\ufeff${poFile('de', PLACEHOLDER, ['ä', 'ö'])}`, 'utf16le'));
    expect(fixed.toString()).toBe(poFile('de', rule(2, '(n != 1)'), ['ä', 'ö']));
  });

  it('leaves a file alone that needs a translator, and says what to do', () => {
    const { status, stderr, files: after } = msgplural('--fix', '--strict', 'wrong.po');
    expect(after['wrong.po'].toString()).toBe(files['wrong.po']);
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining('revise each plural entry to its 3 plural forms'),
    });
  });

  it.skipIf(!hasGnu)('wraps a long rule as GNU does, and satisfies msgfmt -c', () => {
    const stdin = fix(poFile('ru', PLACEHOLDER, forms(3)));
    expect(runGnu('msgcat', ['-'], { stdin }).stdout.toString()).toBe(stdin.toString());
    expect(runGnu('msgfmt', ['-c', '-'], { stdin }).status).toBe(0);
  });
});
