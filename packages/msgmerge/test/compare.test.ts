import { parsePo } from '@msgkit/po';
import { poHeader, run } from '#testing';
import { describe, expect, it } from 'vitest';
import { compareWithTemplate } from '../src/index.js';

const entry = (msgid, msgstr = '') => `msgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const compare = (translation, template, options) =>
  compareWithTemplate(parsePo(translation), parsePo(template), options);
const codes = (...inputs) => compare(...inputs).diagnostics.map(({ code }) => code);

describe('compareWithTemplate', () => {
  it('finds nothing in a complete translation, even with a fuzzy header', () => {
    expect(codes(`#, fuzzy\n${poHeader()}${entry('a', 'x')}`, poHeader() + entry('a'))).toEqual([]);
  });

  it('takes an untranslated message for an error, unless told not to', () => {
    expect(codes(entry('a'), entry('a'))).toEqual(['untranslated', 'unused']);
    expect(codes(entry('a'), entry('a'), { useUntranslated: true })).toEqual([]);
  });

  it('takes a fuzzy message for an error, unless told not to', () => {
    expect(codes(`#, fuzzy\n${entry('a', 'x')}`, entry('a'))).toEqual(['fuzzy', 'unused']);
    expect(codes(`#, fuzzy\n${entry('a', 'x')}`, entry('a'), { useFuzzy: true })).toEqual([]);
  });

  it('points to a similar message, which then counts as used', () => {
    const inputs = [entry('Open file', 'x'), entry('Open files')];
    expect(compare(...inputs).diagnostics).toMatchObject([{ code: 'missing', related: [{ line: 2 }] }]);
    expect(compare(...inputs, { fuzzyMatching: false }).stats).toEqual({
      missing: 1,
      untranslated: 0,
      fuzzy: 0,
      unused: 1,
    });
  });

  it('ignores obsolete entries on both sides, even for hints', () => {
    const obsolete = '#~ msgid "Open file"\n#~ msgstr "x"\n';
    expect(compare(obsolete, entry('Open file')).diagnostics).toMatchObject([
      { code: 'missing', related: undefined },
    ]);
    expect(codes('', obsolete)).toEqual([]);
  });

  it('tells contexts apart', () => {
    expect(codes(`msgctxt ""\n${entry('a', 'x')}`, entry('a'), { fuzzyMatching: false })).toEqual([
      'missing',
      'unused',
    ]);
  });

  it('compares domain with domain, or the template with each', () => {
    const translation = `domain "one"\n${entry('a', 'x')}domain "two"\n${entry('a', 'y')}`;
    expect(codes(translation, entry('a'))).toEqual(['missing', 'unused', 'unused']);
    expect(codes(translation, entry('a'), { multiDomain: true })).toEqual([]);
  });
});

describe('msgcmp', () => {
  const msgcmp = (translation, template) =>
    run('msgcmp', ['de.po', 'app.pot'], { files: { 'de.po': translation, 'app.pot': template } });

  it('fails with each place, and a count', () => {
    expect(msgcmp(entry('Open file', 'x'), entry('Open files') + entry('Quit'))).toMatchObject({
      status: 1,
      stderr: `app.pot:2: error: this message is used but not defined: "Open files" [missing]
de.po:2: note: but this definition is similar: "Open file"
app.pot:4: error: this message is used but not defined in de.po: "Quit" [missing]
msgcmp: found 2 fatal errors
`,
    });
  });

  it('only warns of an unused message', () => {
    expect(msgcmp(entry('a', 'x'), '')).toMatchObject({
      status: 0,
      stderr: 'de.po:2: warning: this message is not used: "a" [unused]\n',
    });
  });
});
