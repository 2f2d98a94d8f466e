import { describe, expect, it } from 'vitest';
import { parsePo, printPo } from '@msgkit/po';
import { poHeader } from '#testing';
import { mergePoFiles } from '../src/index.js';

function mergeFiles(...versions) {
  const [base, ours, theirs] = versions.map((text, index) => ({
    file: `${index}.po`,
    bytes: Buffer.from(text),
  }));
  return mergePoFiles({ base, ours, theirs }, 'de.po');
}
const merged = (...versions) => Buffer.from(mergeFiles(...versions).bytes).toString();

const LONG =
  'Several words that go on for quite a while, and then for some more, until no line can hold them all';

describe('the lines of a merged file', () => {
  const odd = `#no space
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\\n"
"PO-Revision-Date: 2020-01-01 00:00+0000\\n"
"X-Long: ${LONG}\\n"


#: a.c:1
#: b.c:2
#, no-wrap, c-format
msgid "broken "
"by hand"
msgstr "ONE"
msgid "empty"
msgstr ""

domain "other"

msgid "two"
msgstr "TWO"

#~ msgid "nothing"
#~ msgstr ""

# the end
`;

  it('stay as ours has them, however they are laid out', () => {
    const theirs = Buffer.from(printPo(parsePo(odd)))
      .toString()
      .replace('ONE', 'eins')
      .replace('2020', '2021');
    const ours = odd.replace('TWO', 'zwei');
    const withObsolete = `${theirs}\n#~ msgid "nothing"\n#~ msgstr ""\n`;
    expect(merged(odd, ours, withObsolete)).toBe(ours.replace('ONE', 'eins').replace('2020', '2021'));
  });

  it.each([{ width: 50 }, { width: 93 }, { wrap: false }, { indent: true }])(
    'are wrapped as ours is: %o',
    (layout) => {
      const version = (first, second, options) =>
        Buffer.from(
          printPo(
            parsePo(
              `${poHeader()}msgid "${LONG} ${LONG}"\nmsgstr "${first}"\n\nmsgid "b"\nmsgstr "${second}"\n`,
            ),
            options,
          ),
        ).toString();
      expect(merged(version('', ''), version(LONG, '', layout), version('', LONG))).toBe(
        version(LONG, LONG, layout),
      );
    },
  );

  it('are printed afresh where entries share a line', () => {
    const version = (a, b) => `msgid "a" msgstr "${a}" msgid "b" msgstr "${b}"\n`;
    expect(merged(version('', ''), version('1', ''), version('', '2'))).toBe(
      'msgid "a"\nmsgstr "1"\n\nmsgid "b"\nmsgstr "2"\n',
    );
  });

  it('are in the charset that they changed to', () => {
    const version = (charset, a, b) =>
      `${poHeader('Language: de').replace('UTF-8', charset)}msgid "a"\nmsgstr "" "${a}"\n\nmsgid "b"\nmsgstr "${b}"\n`;
    const latin = (b) => Buffer.from(version('ISO-8859-1', 'ä', b), 'latin1');
    expect(merged(latin(''), latin('ö'), version('UTF-8', 'ä', ''))).toBe(version('UTF-8', 'ä', 'ö'));
  });

  it('are those of the only side that changed', () => {
    const theirs = odd.replace('"broken "\n"by', '"broken by');
    expect(merged(odd, odd, theirs)).toBe(theirs);
  });
});

it('points at a conflict in the merged file', () => {
  const version = (text) => `${poHeader()}msgid "a"\nmsgstr "${text}"\n`;
  expect(mergeFiles(version('1'), version('2'), version('3')).diagnostics).toMatchObject([
    { file: 'de.po', line: 6 },
  ]);
});
