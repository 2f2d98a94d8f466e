import { describe, expect, it } from 'vitest';
import { run } from '#testing';
import { entry, header, plural } from './catalogs.js';

const files = {
  'a.po': entry('a', '1') + entry('b', '2'),
  'po/b.po': entry('a', '1') + entry('c', '3'),
  'plural.po': plural('x', 'y'),
  list: '# inputs\npo/b\n',
};
const output = (command: string, line: string, stdin = '') =>
  run(command, line.split(' '), { files, stdin }).stdout.toString();

describe('the joining commands', () => {
  it('read the listed files before the operands', () => {
    expect(output('msgcat', '-u a.po -f list')).toBe(`${entry('c', '3')}\n${entry('b', '2')}`);
  });

  it('label standard input as it was typed', () => {
    expect(output('msgcat', 'a.po -', entry('a', '9'))).toContain('"#-#-#-#-#  -  #-#-#-#-#\\n"\n"9"');
  });

  it('may write over an input', () => {
    expect(run('msgcomm', ['--output=a.po', 'a.po', 'po/b.po'], { files }).files['a.po']?.toString()).toBe(
      entry('a', '1'),
    );
  });

  it('replace no file after a plural conflict', () => {
    const outcome = run('msgcat', ['-o', 'plural.po', 'a.po', 'plural.po'], { files });
    expect([outcome.status, outcome.files['plural.po']?.toString()]).toEqual([1, files['plural.po']]);
    expect(outcome.stderr).toMatch(/^plural\.po:1: error: msgid "a" .*\na\.po:1: note/);
  });

  it('name an output that cannot be written after a plural conflict', () => {
    const { status, stderr } = run('msgcat', ['-o', 'a.po/out.po', 'a.po', 'plural.po'], { files });
    expect(status).toBe(1);
    expect(stderr).toContain('cannot write output file "a.po/out.po": Not a directory');
  });

  it('let the last of --unique and --repeated stand', () => {
    expect(output('msguniq', '-u -d', files['a.po'] + entry('a', '1'))).toBe(entry('a', '1'));
  });

  it('ignore --to-code for a .properties file', () => {
    expect(output('msgcat', '-p -t ASCII -', header('UTF-8') + entry('a', 'é'))).toContain('a=\\u00e9');
  });
});

it('msgconv converts to the charset of the locale by default', () => {
  const { stdout } = run('msgconv', [], {
    stdin: header('UTF-8') + entry('a', 'é'),
    env: { LC_ALL: 'fr_FR.ISO-8859-15@euro' },
  });
  expect(stdout.toString('latin1')).toBe(`${header('ISO-8859-15')}\n${entry('a', 'é')}`);
});

it.each([
  ['msgcat', '--less-than=1 a.po', 'impossible selection criteria specified (0 < n < 1)'],
  ['msgcomm', 'a.po a.po', 'at least two files must be specified'],
  ['msguniq', 'a.po a.po', 'at most one input file allowed'],
  ['msgen', '--lang=en', 'no input file given'],
])('%s refuses %s', (command, line, cause) => {
  expect(run(command, line.split(' '), { files })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});
