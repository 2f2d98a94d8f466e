import { describe, expect, it } from 'vitest';
import { getHeaderField } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';
import { poHeader } from '#testing';
import { mergeThreeWay } from '../src/index.js';

function merge(base, ours, theirs) {
  const result = mergeThreeWay(parsePo(base), parsePo(ours), parsePo(theirs));
  const text = new TextDecoder().decode(printPo(result.catalog));
  return { ...result, text, codes: result.diagnostics.map(({ code }) => code) };
}

/** Checks that the sides merge without conflict to `expected`, whichever of them is ours. */
function expectMerge(base, one, other, expected, codes = []) {
  expect(merge(base, one, other)).toMatchObject({ text: expected, codes });
  expect(merge(base, other, one)).toMatchObject({ text: expected, codes });
}

const entry = (msgid, msgstr, above = '') => `${above}msgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const open = (msgstr, above) => entry('Open', msgstr, above);
const obsolete = (text) => text.replace(/^msg/gm, '#~ msg');
const file = (...entries) => entries.join('\n');
const plural = (forms, above = '', msgidPlural = 'Opens') =>
  `${above}msgid "Open"\nmsgid_plural "${msgidPlural}"\n${forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join('')}`;
const FUZZY = '#, fuzzy\n';
const blocks = (ours, theirs) =>
  `#-#-#-#-#  ours  #-#-#-#-#\n${ours}\n#-#-#-#-#  theirs  #-#-#-#-#\n${theirs}`;

describe('translations', () => {
  it('takes a translation from one side and the references from the other', () => {
    expectMerge(
      open('', '#: a.c:1\n'),
      open('x', '#: a.c:1\n'),
      open('', '#: a.c:9\n'),
      open('x', '#: a.c:9\n'),
    );
  });

  it('keeps two different changes in one fuzzy entry', () => {
    const { catalog, stats, diagnostics } = merge(open('a'), open('b'), open('c'));
    expect(catalog.messages).toMatchObject([{ fuzzy: true, msgstr: [blocks('b', 'c')] }]);
    expect(stats.conflicts).toBe(1);
    expect(diagnostics).toMatchObject([{ severity: 'error', code: 'merge-conflict' }]);
  });

  it('takes the same change on both sides once', () => {
    expectMerge(open('a'), open('b', '# note\n'), open('b'), open('b', '# note\n'));
  });

  it('prefers a changed translation to an emptied one', () => {
    expectMerge(open('a'), open(''), open('b'), open('b'));
  });

  it('empties a translation that the other side left alone', () => {
    expectMerge(open('a'), open(''), open('a', '# note\n'), open('', '# note\n'));
  });

  it('tells no context from an empty one', () => {
    const other = open('b', 'msgctxt ""\n');
    expect(merge('', open('a'), other).text).toBe(file(open('a'), other));
  });

  it('compares two new files when the base is empty', () => {
    const { catalog, stats } = merge(
      '',
      file(entry('a', '1'), entry('b', ''), open('x')),
      file(entry('a', '1'), entry('b', '2'), open('y')),
    );
    expect(catalog.messages.map(({ msgstr }) => msgstr[0])).toEqual(['1', '2', blocks('x', 'y')]);
    expect(stats.conflicts).toBe(1);
  });

  it('merges each domain apart', () => {
    const both = (first, second) => file(open(first), 'domain "other"\n', open(second));
    expectMerge(both('a', 'a'), both('b', 'a'), both('a', 'c'), both('b', 'c'));
  });
});

describe('a template update on the other side', () => {
  const KEPT = ['kept-as-obsolete'];

  it('keeps a new translation of a message that became obsolete', () => {
    expectMerge(
      open('a', '#: a.c:1\n'),
      open('b', '#: a.c:2\n'),
      obsolete(open('a')),
      obsolete(open('b')),
      KEPT,
    );
  });

  it('keeps a first translation of a message that was dropped', () => {
    expectMerge(open('', '#: a.c:1\n'), open('b', '#: a.c:1\n'), '', obsolete(open('b')), KEPT);
  });

  it('drops a message whose only change was to its references', () => {
    expectMerge(open('a', '#: a.c:1\n'), open('a', '#: a.c:2\n'), '', '');
  });

  it('keeps a new translation beside the suggestion that was made from the old one', () => {
    const suggestion = entry('Open it', 'a', `${FUZZY}#| msgid "Open"\n`);
    expectMerge(open('a'), open('b'), suggestion, file(suggestion, obsolete(open('b'))), KEPT);
  });

  it('prefers a translation to a suggestion', () => {
    const old = entry('Open it', 'a');
    expectMerge(old, open('a', FUZZY), open('b'), open('b'));
  });

  it('keeps an adapted suggestion that gave way, since someone may have edited it', () => {
    const aside = obsolete(open('a!', `${FUZZY}#~| msgid "Open it"\nmsgctxt "obsolete"\n`));
    expectMerge(
      entry('Open it', 'a'),
      open('a!', `${FUZZY}#| msgid "Open it"\n`),
      open('b'),
      file(open('b'), aside),
      KEPT,
    );
  });

  it('takes our suggestion when both sides made one', () => {
    const base = file(entry('Opens', 'a'), entry('Opened', 'b'));
    expect(merge(base, file(base, open('a', FUZZY)), file(base, open('b', FUZZY)))).toMatchObject({
      text: file(base, open('a', FUZZY)),
      codes: [],
    });
  });

  it("does not take a translator's draft for a suggestion", () => {
    expect(merge(open(''), open('draft', FUZZY), open('b')).stats.conflicts).toBe(1);
  });

  it('revives a message whose obsolete entry the other side purged', () => {
    expectMerge(obsolete(open('a')), open('a'), '', open('a'));
    expectMerge(obsolete(open('a')), open('a'), open(''), open('a'));
  });
});

describe('plurals', () => {
  it('merges changes to different forms', () => {
    expectMerge(plural(['a', 'b']), plural(['A', 'b']), plural(['a', 'B']), plural(['A', 'B']));
  });

  it('keeps every form of both sides when one form conflicts', () => {
    const [message] = merge(plural(['a', 'b']), plural(['A', 'x']), plural(['a', 'y'])).catalog.messages;
    expect(message.msgstr).toEqual([blocks('A', 'a'), blocks('x', 'y')]);
  });

  it('copies a new translation into each form of a message that became plural', () => {
    expectMerge(
      open('a'),
      open('b'),
      plural(['a', 'a'], FUZZY),
      plural(['b', 'b'], `${FUZZY}#| msgid "Open"\n`),
    );
  });

  it('marks a translation fuzzy whose msgid_plural changed meanwhile', () => {
    const previous = `${FUZZY}#| msgid "Open"\n#| msgid_plural "Opens"\n`;
    expectMerge(
      plural(['', '']),
      plural(['a', 'b']),
      plural(['', ''], '', 'More'),
      plural(['a', 'b'], previous, 'More'),
    );
  });

  it('keeps the further forms of a message that became singular', () => {
    const { catalog } = merge(plural(['', '']), plural(['a', 'b']), open(''));
    expect(catalog.messages).toMatchObject([
      { msgstr: ['a'], fuzzy: true },
      { msgstr: ['a', 'b'], obsolete: true },
    ]);
  });

  const two = poHeader('Plural-Forms: nplurals=2; plural=n != 1;');
  const three = poHeader('Plural-Forms: nplurals=3; plural=n%3;');

  it('marks a translation fuzzy that was made for another rule', () => {
    const expected = three + plural(['a', 'b', ''], FUZZY);
    expectMerge(two + plural(['', '']), two + plural(['a', 'b']), three + plural(['', '', '']), expected, [
      'plural-rule-changed',
    ]);
  });

  it('takes another spelling of a rule for no change', () => {
    const respelled = poHeader('Plural-Forms: nplurals=2; plural=(n!=1);');
    expectMerge(
      two + plural(['', '']),
      two + plural(['a', 'b']),
      respelled + plural(['', '']),
      respelled + plural(['a', 'b']),
    );
    expectMerge(two + open(''), respelled + open(''), three + open(''), three + open(''));
  });

  it('reports two different new rules, and keeps theirs as a comment', () => {
    const { text, stats } = merge(two, three, poHeader('Plural-Forms: nplurals=1; plural=0;'));
    expect(`${text}\n`).toBe(
      `# #-#-#-#-#  theirs  #-#-#-#-#\n# Plural-Forms: nplurals=1; plural=0;\n${three}`,
    );
    expect(stats.conflicts).toBe(1);
  });
});

describe('comments and flags', () => {
  it('takes a fuzzy mark that one side set or cleared', () => {
    expectMerge(open('a'), open('a', FUZZY), open('a', '# n\n'), open('a', `# n\n${FUZZY}`));
    const suggested = `${FUZZY}#| msgid "O"\n`;
    expectMerge(open('a', suggested), open('a'), open('a', `# n\n${suggested}`), open('a', '# n\n'));
    expectMerge(open('a'), open('a', FUZZY), open('b'), open('b', FUZZY));
  });

  it('does not carry an approval over to other words', () => {
    expectMerge(open('a', FUZZY), open('a'), open('b', FUZZY), open('b', FUZZY));
  });

  it('merges comments line by line, blank ones too', () => {
    expectMerge(
      open('a', '# 1\n#\n# 2\n#\n# 3\n'),
      open('a', '# 0\n# 1\n#\n# 2\n#\n# 3\n'),
      open('a', '# 1\n#\n#\n# 3\n# 4\n'),
      open('a', '# 0\n# 1\n#\n#\n# 3\n# 4\n'),
    );
  });

  it('merges flags one by one', () => {
    expectMerge(
      open('a', '#, c-format, own\n'),
      open('a', '#, no-c-format, own\n'),
      open('a', '#, c-format, no-wrap\n'),
      open('a', '#, no-c-format, no-wrap\n'),
    );
  });

  it("takes each file's references from one side: the later template, if both moved them", () => {
    const version = (year, references) =>
      poHeader(`POT-Creation-Date: ${year}-01-01 00:00+0000`) + open('a', `#: ${references}\n`);
    expectMerge(
      version(2020, 'a.c:1 b.c:1 c.c:1'),
      version(2021, 'a.c:2 b.c:2 d.c:1'),
      version(2022, 'a.c:3 b.c:1 c.c:3'),
      version(2022, 'a.c:3 b.c:2 d.c:1'),
    );
  });
});

describe('order', () => {
  const catalog = (keys) => file(...[...keys].map((key) => entry(key, 'x')));
  const order = (...versions) =>
    merge(...versions.map(catalog))
      .catalog.messages.map(({ msgid }) => msgid)
      .join('');

  it('puts new entries after their neighbours, ours first', () => {
    expect(order('zyx', 'z1yx2', '3z45yx6')).toBe('3z145yx26');
  });

  it('follows the side that moved entries', () => {
    expect(order('zyx', 'zy1x', 'yxz')).toBe('y1xz');
  });

  it('keeps sorted files sorted', () => {
    expect(order('amz', 'afmz', 'acmz')).toBe('acfmz');
  });
});

describe('the header', () => {
  const header = (created, revised, name, ...more) =>
    poHeader(
      `POT-Creation-Date: ${created}`,
      `PO-Revision-Date: ${revised}`,
      `Last-Translator: ${name}`,
      ...more,
    ) + open('a');

  it('takes the later of two dates, in any zone, and the translator who goes with it', () => {
    expectMerge(
      header('2020-01-01 00:00+0000', 'YEAR-MO-DA HO:MI+ZONE', 'none', 'X-Old: 1'),
      header('2022-01-01 00:00+0000', '2023-01-01 12:00+0900', 'first', 'X-Old: 1', 'X-New: 1'),
      header('2021-01-01 00:00+0000', '2023-01-01 08:00-0100', 'second'),
      header('2022-01-01 00:00+0000', '2023-01-01 08:00-0100', 'second', 'X-New: 1'),
    );
  });

  it('stays first when only they have one', () => {
    expect(merge('', open('a'), poHeader('Language: de')).text).toBe(poHeader('Language: de') + open('a'));
  });

  it('moves to UTF-8 only when the new charset lacks a character of the other side', () => {
    const latin = poHeader().replace('UTF-8', 'ISO-8859-1') + open('');
    const charsetWith = (text) =>
      getHeaderField(merge(poHeader() + open(''), latin, poHeader() + open(text)).catalog, 'Content-Type');
    expect(charsetWith('ö')).toBe('text/plain; charset=ISO-8859-1');
    expect(charsetWith('ő')).toBe('text/plain; charset=UTF-8');
  });
});
