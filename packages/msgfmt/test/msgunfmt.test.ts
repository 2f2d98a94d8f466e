import { compileMo } from '@msgkit/mo';
import { parsePo } from '@msgkit/po';
import { expect, it } from 'vitest';
import { run } from '#testing';

const HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
const TEXT = `${HEADER}\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "ä"\nmsgstr[1] "ö"\n\nmsgctxt "c"\nmsgid "d"\nmsgstr "e"\n`;
const compiled = compileMo(parsePo(TEXT));

it('prints an MO file from standard input', () => {
  expect(String(run('msgunfmt', [], { stdin: compiled }).stdout)).toBe(TEXT);
});

it('refuses a truncated file by name', () => {
  const outcome = run('msgunfmt', ['de.mo', '-o', 'de.po'], { files: { 'de.mo': compiled.subarray(0, 60) } });
  expect(outcome).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^de\.mo: error: .*\[invalid-mo\]\n$/),
  });
  expect(Object.keys(outcome.files)).toEqual(['de.mo']);
});

it("finds a Tcl file under Tcl's name for the locale", () => {
  const files = { 'msgs/pt_br.msg': '::msgcat::mcset pt_br "a" "\\u00e3"\n' };
  expect(String(run('msgunfmt', ['--tcl', '-l', 'pt_BR', '-d', 'msgs'], { files }).stdout)).toMatch(
    /\nmsgid "a"\nmsgstr "ã"\n$/,
  );
});

it('refuses Java classes', () => {
  expect(run('msgunfmt', ['--java'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--java is not supported'),
  });
});
