import { run } from '#testing';
import { describe, expect, it } from 'vitest';

const FILES = {
  'src/a.c': 'gettext ("a");\n',
  'src/b.el': '(defvar b 1 "B.")\n',
  'src/none.el': '',
  'po/POTFILES': '# List\nsrc/a.c\n',
};
const xgettext = (line, invocation = {}) => run('xgettext', line.split(' '), { files: FILES, ...invocation });
const written = ({ files }) => Object.keys(files).filter((name) => !(name in FILES));

describe('xgettext', () => {
  it.each([
    ['src/a.c', ['messages.po']],
    ['-d app -p po -f po/POTFILES', ['po/app.po']],
    ['src/none.el', []],
    ['--omit-header --copyright-holder= --msgid-bugs-address= /dev/null', []],
    ['--docstrings --per-file -p new/docs src/b.el src/none.el', ['new/docs/b.pot']],
  ])('%s writes %j', (line, names) => {
    const outcome = xgettext(line);
    expect([outcome.status, written(outcome)]).toEqual([0, names]);
  });

  it('takes the date from SOURCE_DATE_EPOCH, in any time zone', () => {
    const { stdout } = xgettext('-o - src/a.c', { env: { SOURCE_DATE_EPOCH: '86460', TZ: 'Asia/Kolkata' } });
    expect(stdout.toString()).toContain('POT-Creation-Date: 1970-01-02 00:01+0000\\n');
  });

  it('names a file as it was given, wherever it was found', () => {
    expect(xgettext('--omit-header -o - -D po -D src a.c').stdout.toString()).toBe(
      '#: a.c:1\nmsgid "a"\nmsgstr ""\n',
    );
  });

  it('adds to the output file', () => {
    const files = { ...FILES, 'x.po': '#: old.c:1\nmsgid "a"\nmsgstr "A"\n' };
    const outcome = xgettext('--omit-header -j -o x.po src/a.c', { files });
    expect(outcome.files['x.po'].toString()).toBe('#: old.c:1 src/a.c:1\nmsgid "a"\nmsgstr "A"\n');
  });

  it.each([
    ['-L Perl src/a.c', "language 'Perl' is not supported"],
    ['--its=rules src/a.c', '--its is for XML input'],
    ['-k src/a.c', 'cannot work without keywords'],
    ['--flag=f:c-format src/a.c', 'is not a flag of the form'],
    ['--per-file src/a.c', '--per-file needs --output-dir'],
    ['--emacs --docstrings src/a.c', 'mutually exclusive'],
    ['src/a.c missing.c', 'error while opening "missing.c"'],
  ])('refuses %s, and writes nothing', (line, cause) => {
    const outcome = xgettext(line);
    expect([outcome.status, written(outcome)]).toEqual([1, []]);
    expect(outcome.stderr).toContain(cause);
  });
});
